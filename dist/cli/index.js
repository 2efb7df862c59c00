#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./src/render/plain.ts
/** Marks that make text read in another order than it is written. */
const plain_BIDIRECTIONAL = /\p{Bidi_Control}/gu;
/**
 * One line that is only text to a terminal and to the Actions runner: no escape sequences, and neither form of
 * workflow command (`::name` at the start of a line, `##[name]` anywhere).
 */
function plainLine(text) {
    return text
        .replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]+/gu, ' ')
        .replaceAll('##[', '## [')
        .replace(/^(\s*)::/, '$1: :');
}

;// CONCATENATED MODULE: ./src/util/collections.ts
/** The value stored under `key`, created on first use. */
function collections_cached(map, key, create) {
    const known = map.get(key);
    if (known !== undefined || map.has(key))
        return known;
    const value = create(key);
    map.set(key, value);
    return value;
}
function append(map, key, value) {
    const values = map.get(key);
    if (values)
        values.push(value);
    else
        map.set(key, [value]);
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}
function countWhere(values, test) {
    return values.reduce((count, value) => (test(value) ? count + 1 : count), 0);
}
/** Orders by code unit, so that results do not depend on the machine's locale. */
function collections_compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** The first value for each key, in order. */
function uniqueBy(values, keyOf) {
    return [...groupBy(values, keyOf).values()].map(([first]) => first);
}
/** A value that is worked out on first use. */
function lazy(create) {
    let held;
    return () => (held ??= { value: create() }).value;
}
/** How many of the values, which are in order, pass a test that only the first ones pass. */
function countLeading(values, test) {
    let [low, high] = [0, values.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (test(values[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

;// CONCATENATED MODULE: ./src/audit/rule-use.ts

/** `explain` tells why a rule of an unfiltered report is idle, where there is a reason to keep it. */
function auditFilters(filters, judged, explain) {
    const counts = new Map();
    const matchedIn = new Map();
    const undecided = new Set();
    for (const { bug, judgement } of judged) {
        for (const { rule } of judgement.undecided)
            undecided.add(rule);
        for (const rule of judgement.matches) {
            counts.set(rule, (counts.get(rule) ?? 0) + 1);
            collections_cached(matchedIn, rule, () => new Set()).add(bug.report);
        }
    }
    const audit = { uses: [], unused: [], preApplied: [] };
    for (const use of filters) {
        const { filter, reports } = use;
        for (const rule of filter.rules)
            audit.uses.push({ filter, rule, matches: counts.get(rule) ?? 0 });
        const enabled = reports.length === 0 ? [] : filter.rules.filter((rule) => !rule.disabled);
        const unused = enabled.filter((rule) => !counts.has(rule) && !undecided.has(rule));
        if (unused.length === 0)
            continue;
        const matching = enabled.filter((rule) => counts.has(rule));
        // A build that does not know its sources lets through what a rule on full paths hides here.
        const telling = matching.filter(({ clause }) => !usesSource(clause));
        const unfiltered = new Set(telling.flatMap((rule) => [...(matchedIn.get(rule) ?? [])]));
        const isIdle = matching.length === 0 && (unused.length > 1 || reports.every(({ bugs }) => bugs.length === 0));
        const isPreApplied = filter.mode === 'exclude' &&
            (isIdle ||
                (telling.length === 0 && use.isNamedByBuild()) ||
                use.copiedBeside.some((report) => !unfiltered.has(report)));
        if (isPreApplied)
            audit.preApplied.push(filter);
        for (const rule of unused) {
            const idleness = explain(rule, use);
            // A bug that is still in a filtered report shows that the rule misses it in the build too.
            const isFiltered = isPreApplied && idleness?.kind !== 'near-miss';
            audit.unused.push({
                ...(isFiltered ? { kind: 'filtered' } : (idleness ?? { kind: 'dead' })),
                filter,
                rule,
            });
        }
    }
    return audit;
}
/** The unused rules that need a person: to be removed or mended. */
function rulesToTend({ unused, preApplied }) {
    return unused.filter(({ kind, filter }) => (kind === 'dead' || kind === 'near-miss') && !preApplied.includes(filter));
}
function usesSource(clause) {
    return 'children' in clause ? clause.children.some(usesSource) : clause.kind === 'source';
}

;// CONCATENATED MODULE: ./src/util/text.ts
function formatNumber(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${formatNumber(count)} ${count === 1 ? noun : nouns}`;
}
/** The first few, and how many more there are. */
function listed(items, limit = 3) {
    const more = items.length - limit;
    return items.slice(0, limit).join(', ') + (more > 0 ? ` and ${formatNumber(more)} more` : '');
}
/** Cuts to at most `length` UTF-16 units, marks the cut, and never splits a surrogate pair. */
function text_shorten(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** The candidate that `word` is most likely a misspelling of. */
function closestWord(word, candidates) {
    let best;
    let bestDistance = word.length > 5 ? 3 : 2;
    for (const candidate of candidates) {
        if (Math.abs(candidate.length - word.length) >= bestDistance)
            continue;
        const distance = editDistance(word.toLowerCase(), candidate.toLowerCase(), bestDistance);
        if (distance < bestDistance)
            [best, bestDistance] = [candidate, distance];
    }
    return best;
}
/** Edits between two words, up to `limit`. Two swapped neighbours count as one. */
function editDistance(a, b, limit) {
    let same = 0;
    while (same < a.length && a[same] === b[same])
        same++;
    if (same === a.length || same === b.length)
        return Math.min(limit, Math.abs(a.length - b.length));
    if (limit <= 1)
        return limit;
    const after = (fromA, fromB) => 1 + editDistance(a.slice(same + fromA), b.slice(same + fromB), limit - 1);
    const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
    return Math.min(after(1, 1), after(1, 0), after(0, 1), swapped ? after(2, 2) : limit);
}

;// CONCATENATED MODULE: ./src/util/errors.ts
/** Something that the user gave us cannot be used. The message names where, the cause and the remedy. */
class InputError extends Error {
    constructor(where, cause, remedy) {
        const line = where.line === undefined ? '' : `:${where.line}`;
        super(`${where.file === undefined ? '' : `${where.file}${line}: `}${cause} ${remedy}`);
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** What to tell the user when a run ends early. Never a stack trace. */
function explainFailure(error) {
    if (error instanceof InputError)
        return error.message;
    return `findbugs-filter failed unexpectedly: ${messageOf(error)}. Please report this with the input that caused it.`;
}

;// CONCATENATED MODULE: ./src/report/descriptors.ts
const PRIMITIVES = new Map(Object.entries({
    boolean: 'Z',
    byte: 'B',
    char: 'C',
    short: 'S',
    int: 'I',
    long: 'J',
    float: 'F',
    double: 'D',
    void: 'V',
}));
const PRIMITIVE_NAMES = new Map([...PRIMITIVES].map(([name, letter]) => [letter, name]));
const DESCRIPTOR = /\[*(?:[ZBCSIJFDV]|L[^;]+;)/g;
function isPrimitive(typeName) {
    return PRIMITIVES.has(typeName);
}
/** `java.lang.String[]` to `[Ljava/lang/String;`. */
function toDescriptor(typeName) {
    let element = typeName;
    while (element.endsWith('[]'))
        element = element.slice(0, -2);
    const dimensions = '['.repeat((typeName.length - element.length) / 2);
    return dimensions + (PRIMITIVES.get(element) ?? `L${element.replaceAll('.', '/')};`);
}
/** The Java names of the types in a descriptor. For a method, the last is its return type. */
function typeNames(descriptor) {
    return (descriptor.match(DESCRIPTOR) ?? []).map((type) => {
        const element = type.replace(/^\[+/, '');
        const name = PRIMITIVE_NAMES.get(element) ?? element.slice(1, -1).replaceAll('/', '.');
        return name + '[]'.repeat(type.length - element.length);
    });
}

;// CONCATENATED MODULE: ./src/xml/escapes.ts
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-fA-F]+));/g;
const REFERENCE_HERE = new RegExp(REFERENCE.source, 'y');
function referredText([, name, decimal, hex]) {
    if (name !== undefined)
        return ENTITIES[name];
    const codePoint = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
    return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : undefined;
}
function isReferenceAt(text, at) {
    REFERENCE_HERE.lastIndex = at;
    const match = REFERENCE_HERE.exec(text);
    return match !== null && referredText(match) !== undefined;
}
/** Resolves character references and the five predefined entities. Nothing else is ever expanded. */
function unescapeXml(text) {
    if (!text.includes('&'))
        return text;
    return text.replace(REFERENCE, (...match) => referredText(match) ?? match[0] ?? '');
}
/** XML reads a literal tab or line break in an attribute as a space. */
function attributeValue(raw) {
    return /[&\t\n]/.test(raw) ? unescapeXml(raw.replace(/[\t\n]/g, ' ')) : raw;
}
const ESCAPES = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** Escaped text, with U+FFFD for each character and reference that XML does not allow. */
function withoutForbidden(escaped) {
    const allowed = (text) => text.replace(NOT_IN_XML, '\ufffd');
    return allowed(escaped).replace(REFERENCE, (reference) => {
        const text = unescapeXml(reference);
        return allowed(text) === text ? reference : '\ufffd';
    });
}
/** Safe both as element text and inside a double-quoted attribute. */
function escapeXml(text) {
    return text
        .replace(NOT_IN_XML, '\ufffd')
        .replace(/[<>&"\t\n\r]/g, (char) => ESCAPES[char] ?? `&#${char.charCodeAt(0)};`);
}
/** A start tag's name and attributes, without its brackets. Undefined attributes are left out. */
function tagContent(name, attributes) {
    const written = Object.entries(attributes).flatMap(([key, value]) => value === undefined ? [] : [`${key}="${escapeXml(String(value))}"`]);
    return [name, ...written].join(' ');
}

;// CONCATENATED MODULE: ./src/filter/clause.ts
const RELATIONS = {
    EQ: (a, b) => a === b,
    NEQ: (a, b) => a !== b,
    LT: (a, b) => a < b,
    LEQ: (a, b) => a <= b,
    GT: (a, b) => a > b,
    GEQ: (a, b) => a >= b,
};
/** The clauses that must all hold for this one to. */
function conjuncts(clause) {
    return clause.kind === 'and' ? clause.children.flatMap(conjuncts) : [clause];
}
const COMPOUND_KINDS = new Map([
    ['Match', 'and'],
    ['And', 'and'],
    ['Or', 'or'],
    ['Not', 'not'],
]);
/** The attributes that SpotBugs reads on each element, besides `disabled`. */
const KNOWN_ATTRIBUTES = new Map(Object.entries({
    Match: ['class', 'classregex'],
    And: [],
    Or: [],
    Not: [],
    Bug: ['pattern', 'code', 'category'],
    BugCode: ['name'],
    BugPattern: ['name'],
    Class: ['name', 'role'],
    Package: ['name'],
    Source: ['name'],
    Method: ['name', 'params', 'returns', 'role'],
    Field: ['name', 'type', 'role'],
    Local: ['name'],
    Type: ['descriptor', 'typeParameters', 'role'],
    Annotation: ['name'],
    Confidence: ['value'],
    Priority: ['value'],
    Rank: ['value'],
    FirstVersion: ['value', 'relOp'],
    LastVersion: ['value', 'relOp'],
}));

;// CONCATENATED MODULE: ./src/java-regex/syntax.ts
class RegexError extends Error {
    kind;
    constructor(
    /** `invalid`: Java rejects it too. `unsupported`: Java may accept it. `runaway`: it takes too long. */
    kind, message) {
        super(message);
        this.kind = kind;
    }
}
const invalid = (message) => new RegexError('invalid', message);
const unsupported = (construct) => new RegexError('unsupported', construct);
function codePoint(char) {
    return char.codePointAt(0) ?? 0;
}
/** A spelling of a character that is literal wherever it stands in a pattern. */
function hexEscape(char) {
    return `\\x{${codePoint(char).toString(16)}}`;
}
function childrenOf(node) {
    if (node.kind === 'sequence')
        return node.items;
    if (node.kind === 'choice')
        return node.options;
    return 'body' in node ? [node.body] : [];
}
/** Whether Java sees only one way through a node. It does not backtrack into a repeated one. */
function isStraight(node) {
    if (node.kind === 'choice' || (node.kind === 'repeat' && node.min !== node.max))
        return false;
    return node.kind === 'look' || childrenOf(node).every(isStraight);
}

;// CONCATENATED MODULE: ./src/java-regex/case.ts

const DOTTED_CAPITAL_I = 0x130;
/** Java maps one character to one, so mappings such as ß to SS do not apply. */
function mapOne(char, map) {
    const mapped = Array.from(map(String.fromCodePoint(char)));
    return mapped.length === 1 ? codePoint(mapped.join('')) : char;
}
const upper = (char) => mapOne(char, (text) => text.toUpperCase());
const lower = (char) => char === DOTTED_CAPITAL_I ? codePoint('i') : mapOne(char, (text) => text.toLowerCase());
/** Two characters are equal under a folding when this gives the same for both. */
function fold(char, folding) {
    if (folding === 'none')
        return char;
    if (char < 0x80)
        return char >= 0x41 && char <= 0x5a ? char + 0x20 : char;
    return folding === 'ascii' ? char : lower(upper(char));
}
function oneChar(char, folding) {
    if (folding === 'none')
        return (other) => other === char;
    const folded = fold(char, folding);
    return (other) => fold(other, folding) === folded;
}
function charRange(from, to, folding) {
    const within = (char) => char >= from && char <= to;
    if (folding === 'none')
        return within;
    return (char) => within(char) ||
        ((folding === 'unicode' || char < 0x80) && (within(upper(char)) || within(fold(char, folding))));
}

;// CONCATENATED MODULE: ./src/java-regex/lookbehind.ts

/** The nodes that make up a body's length. A nested lookaround has none. */
function parts(node) {
    return node.kind === 'look' ? [] : [node, ...childrenOf(node).flatMap(parts)];
}
/** Refuses the lookbehinds that Java refuses, and those in which its length arithmetic overflows. */
function checkLookbehind(body) {
    const all = parts(body);
    const repeats = all.filter((node) => node.kind === 'repeat');
    const loopsOverGroup = repeats.some((node) => node.body.kind === 'group' &&
        node.mode !== 'possessive' &&
        (node.min > 0 || node.max !== 1) &&
        !isStraight(node.body));
    if (loopsOverGroup || all.some((node) => node.kind === 'backReference')) {
        throw invalid('a lookbehind has no obvious maximum length');
    }
    const endless = repeats.find((node) => node.max > 1_000_000);
    if (!endless)
        return;
    const isOneCharLoop = repeats.length === 1 && endless.mode === 'greedy' && endless.body.kind === 'char';
    if (!isOneCharLoop || all.some((node) => node.kind === 'choice' || node.kind === 'lineBreak')) {
        throw unsupported('a lookbehind that mixes * or + with groups, alternatives or other repeats');
    }
}
/** The fewest and the most characters that a node can match. */
function lengthRange(node) {
    if (node.kind === 'char')
        return [1, 1];
    if (node.kind === 'lineBreak')
        return [1, 2];
    if (node.kind === 'look')
        return [0, 0];
    const ranges = childrenOf(node).map(lengthRange);
    if (node.kind === 'choice') {
        return [Math.min(...ranges.map(([min]) => min)), Math.max(...ranges.map(([, max]) => max))];
    }
    const [min, max] = ranges.reduce((sum, range) => [sum[0] + range[0], sum[1] + range[1]], [0, 0]);
    return node.kind === 'repeat' ? [min * node.min, max * node.max] : [min, max];
}

;// CONCATENATED MODULE: ./src/java-regex/properties.ts

/** Each entry is a JavaScript pattern for one character. */
const table = (entries) => new Map(Object.entries(entries));
const raw = String.raw;
const CASED = raw `[\p{Lowercase}\p{Uppercase}\p{Lt}]`;
const WORD = raw `[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200c\u200d]`;
const HEX_DIGIT = raw `[\p{Nd}\p{Hex_Digit}]`;
const IGNORABLE = raw `\0-\x08\x0e-\x1b\x7f-\x9f\p{Cf}`;
const CATEGORY = /^(?:L[ultmoC]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;
const EXACT_NAMES = table({
    LD: raw `[\p{L}\p{Nd}]`,
    L1: raw `[\0-\xff]`,
    all: '[^]',
    ASCII: raw `[\0-\x7f]`,
    Alnum: '[A-Za-z0-9]',
    Alpha: '[A-Za-z]',
    Blank: raw `[ \t]`,
    Cntrl: raw `[\0-\x1f\x7f]`,
    Digit: '[0-9]',
    Graph: '[!-~]',
    Lower: '[a-z]',
    Print: '[ -~]',
    Punct: '[!-/:-@[-`{-~]',
    Space: raw `[ \t-\r]`,
    Upper: '[A-Z]',
    XDigit: '[0-9A-Fa-f]',
    javaLowerCase: raw `\p{Lowercase}`,
    javaUpperCase: raw `\p{Uppercase}`,
    javaTitleCase: raw `\p{Lt}`,
    javaAlphabetic: raw `\p{Alphabetic}`,
    javaIdeographic: raw `\p{Ideographic}`,
    javaDigit: raw `\p{Nd}`,
    javaDefined: raw `\P{Cn}`,
    javaLetter: raw `\p{L}`,
    javaLetterOrDigit: raw `[\p{L}\p{Nd}]`,
    javaJavaIdentifierStart: raw `[\p{L}\p{Nl}\p{Sc}\p{Pc}]`,
    javaJavaIdentifierPart: raw `[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}${IGNORABLE}]`,
    javaUnicodeIdentifierStart: raw `[\p{ID_Start}\u2e2f]`,
    javaUnicodeIdentifierPart: raw `[\p{ID_Continue}\u2e2f${IGNORABLE}]`,
    javaIdentifierIgnorable: `[${IGNORABLE}]`,
    javaSpaceChar: raw `\p{Z}`,
    javaWhitespace: raw `(?![\xa0\u2007\u202f])[\p{Z}\t-\r\x1c-\x1f]`,
    javaISOControl: raw `\p{Cc}`,
    javaMirrored: raw `\p{Bidi_Mirrored}`,
});
/** What the POSIX names mean after `Is` or under (?U), in any letter case. */
const UNICODE_POSIX = table({
    ALPHA: raw `\p{Alphabetic}`,
    LOWER: raw `\p{Lowercase}`,
    UPPER: raw `\p{Uppercase}`,
    SPACE: raw `\p{White_Space}`,
    PUNCT: raw `\p{P}`,
    XDIGIT: HEX_DIGIT,
    ALNUM: raw `[\p{Alphabetic}\p{Nd}]`,
    CNTRL: raw `\p{Cc}`,
    DIGIT: raw `\p{Nd}`,
    BLANK: raw `[\p{Zs}\t]`,
    GRAPH: raw `[^\p{Z}\p{Cc}\p{Cs}\p{Cn}]`,
    PRINT: raw `[^\p{Zl}\p{Zp}\p{Cc}\p{Cs}\p{Cn}]`,
});
const BINARY_PROPERTIES = table({
    ALPHABETIC: raw `\p{Alphabetic}`,
    ASSIGNED: raw `\P{Cn}`,
    CONTROL: raw `\p{Cc}`,
    HEXDIGIT: HEX_DIGIT,
    HEX_DIGIT,
    IDEOGRAPHIC: raw `\p{Ideographic}`,
    JOINCONTROL: raw `\p{Join_Control}`,
    JOIN_CONTROL: raw `\p{Join_Control}`,
    LETTER: raw `\p{L}`,
    LOWERCASE: raw `\p{Lowercase}`,
    UPPERCASE: raw `\p{Uppercase}`,
    TITLECASE: raw `\p{Lt}`,
    NONCHARACTERCODEPOINT: raw `\p{Noncharacter_Code_Point}`,
    NONCHARACTER_CODE_POINT: raw `\p{Noncharacter_Code_Point}`,
    PUNCTUATION: raw `\p{P}`,
    WHITESPACE: raw `\p{White_Space}`,
    WHITE_SPACE: raw `\p{White_Space}`,
    WORD,
});
/** JavaScript knows no Unicode blocks. These are the ones of the common scripts. */
const BLOCKS = table({
    'BASIC LATIN': raw `[\0-\x7f]`,
    'LATIN-1 SUPPLEMENT': raw `[\x80-\xff]`,
    'LATIN EXTENDED-A': raw `[\u0100-\u017f]`,
    'LATIN EXTENDED-B': raw `[\u0180-\u024f]`,
    'COMBINING DIACRITICAL MARKS': raw `[\u0300-\u036f]`,
    GREEK: raw `[\u0370-\u03ff]`,
    CYRILLIC: raw `[\u0400-\u04ff]`,
    HEBREW: raw `[\u0590-\u05ff]`,
    ARABIC: raw `[\u0600-\u06ff]`,
    HIRAGANA: raw `[\u3040-\u309f]`,
    KATAKANA: raw `[\u30a0-\u30ff]`,
    'CJK UNIFIED IDEOGRAPHS': raw `[\u4e00-\u9fff]`,
    'HANGUL SYLLABLES': raw `[\uac00-\ud7af]`,
});
/** Under (?i), a class of one letter case takes the others too. */
const CASELESS = table({
    '[a-z]': '[A-Za-z]',
    '[A-Z]': '[A-Za-z]',
    [raw `\p{Lowercase}`]: CASED,
    [raw `\p{Uppercase}`]: CASED,
    [raw `\p{Lt}`]: CASED,
});
const SHORTHANDS = new Map([
    ['d', ['[0-9]', raw `\p{Nd}`]],
    ['s', [raw `[ \t-\r]`, raw `\p{White_Space}`]],
    ['w', [raw `\w`, WORD]],
    ['h', [raw `[ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]`]],
    ['v', [raw `[\n-\r\x85\u2028\u2029]`]],
]);
function charTest(pattern) {
    const regex = new RegExp(pattern, 'u');
    const ascii = [];
    const test = (char) => regex.test(String.fromCodePoint(char));
    return (char) => (char < 0x80 ? (ascii[char] ??= test(char)) : test(char));
}
const negate = (test) => (char) => !test(char);
/** \d \s \w \h \v and their capitals. */
function shorthandClass(letter, flags) {
    const forms = SHORTHANDS.get(letter.toLowerCase());
    if (!forms)
        return undefined;
    const test = charTest((flags.has('U') ? forms[1] : undefined) ?? forms[0]);
    return SHORTHANDS.has(letter) ? test : negate(test);
}
/** The class that \p{name} stands for. */
function propertyClass(name, flags) {
    const pattern = findProperty(name, flags);
    if (pattern === undefined)
        throw invalid(`\\p{${name}} is not a known character property`);
    return charTest((flags.has('i') ? CASELESS.get(pattern) : undefined) ?? pattern);
}
function findProperty(name, flags) {
    const [, key, value = ''] = /^([^=]*)=(.*)$/s.exec(name) ?? [];
    if (key !== undefined) {
        if (/^(?:sc|script)$/i.test(key))
            return script(value);
        if (/^(?:blk|block)$/i.test(key))
            return block(value);
        return /^(?:gc|general_category)$/i.test(key) ? exactName(value, flags) : undefined;
    }
    const rest = name.slice(2);
    if (name.startsWith('In'))
        return block(rest);
    if (name.startsWith('Is')) {
        if (/^(?:emoji|extended_pictographic)/i.test(rest))
            throw unsupported(`the emoji property \\p{${name}}`);
        const capitals = rest.toUpperCase();
        return (BINARY_PROPERTIES.get(capitals) ?? UNICODE_POSIX.get(capitals) ?? exactName(rest, flags) ?? script(rest));
    }
    return (flags.has('U') ? UNICODE_POSIX.get(name.toUpperCase()) : undefined) ?? exactName(name, flags);
}
function exactName(name, flags) {
    if (!CATEGORY.test(name))
        return EXACT_NAMES.get(name);
    return raw `\p{${flags.has('i') && /^L[ult]$/.test(name) ? 'LC' : name}}`;
}
function script(name) {
    if (!/^\w+$/.test(name))
        return undefined;
    const capitalised = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
    try {
        return new RegExp(raw `\p{Script=${capitalised}}`, 'u').source;
    }
    catch {
        return undefined;
    }
}
function block(name) {
    for (const [title, pattern] of BLOCKS) {
        const spellings = [title, title.replaceAll(' ', ''), title.replace(/[ -]/g, '_')];
        if (spellings.includes(name.toUpperCase()))
            return pattern;
    }
    throw unsupported(`the Unicode block "${name}"`);
}

;// CONCATENATED MODULE: ./src/java-regex/matcher.ts




/** About two seconds of backtracking for a regex in all, and an allowance for each name that it meets. */
const STARTING_STEPS = 60_000_000;
const STEPS_PER_NAME = 20_000;
const isVerticalSpace = shorthandClass('v', new Set());
/**
 * A backtracking matcher with Java's semantics. RegExp would differ on back-references, captures in loops
 * and lookbehind, has no possessive forms or scoped flags on Node 20, and cannot be stopped.
 */
class Matcher {
    text = [];
    captures = [];
    stepsLeft = STARTING_STEPS;
    start;
    constructor(tree) {
        this.start = this.compile(tree, (at) => at === this.text.length);
    }
    matchesWhole(name) {
        const text = [];
        for (const char of name)
            text.push(char.codePointAt(0) ?? 0);
        this.text = text;
        this.captures = [];
        this.stepsLeft += STEPS_PER_NAME;
        return this.start(0);
    }
    spend(steps) {
        if ((this.stepsLeft -= steps) < 0)
            throw new RegexError('runaway', 'it backtracks too much');
    }
    compile(node, next) {
        switch (node.kind) {
            case 'char':
                return (at) => this.hasAt(at, node.test) && next(at + 1);
            case 'sequence':
                return node.items.reduceRight((rest, item) => this.compile(item, rest), next);
            case 'choice': {
                const options = node.options.map((option) => this.compile(option, next));
                return (at) => {
                    this.spend(options.length);
                    return options.some((option) => option(at));
                };
            }
            case 'group':
                return node.capture === undefined
                    ? this.compile(node.body, next)
                    : this.capture(node.body, node.capture, next);
            case 'atomic':
                return this.atomic(node.body, next);
            case 'look': {
                const holds = node.behind ? this.lookbehind(node.body) : this.compile(node.body, () => true);
                return (at) => holds(at) !== node.negated && next(at);
            }
            case 'repeat':
                return this.repeat(node, next);
            case 'anchor':
                return (at) => node.test(this.text, at) && next(at);
            case 'lineBreak':
                return (at) => (this.text[at] === 0x0d && this.text[at + 1] === 0x0a && next(at + 2)) ||
                    (this.hasAt(at, isVerticalSpace) && next(at + 1));
            case 'backReference':
                return this.backReference(node, next);
        }
    }
    hasAt(at, test) {
        this.stepsLeft--;
        return at < this.text.length && test(this.text[at]);
    }
    capture(body, index, next) {
        let opened = 0;
        const inner = this.compile(body, (end) => {
            const before = this.captures[index];
            this.captures[index] = [opened, end];
            if (next(end))
                return true;
            this.captures[index] = before;
            return false;
        });
        return (at) => {
            const outer = opened;
            opened = at;
            const matched = inner(at);
            opened = outer;
            return matched;
        };
    }
    atomic(body, next) {
        let end = 0;
        const inner = this.compile(body, (at) => {
            end = at;
            return true;
        });
        return (at) => inner(at) && next(end);
    }
    /** Java matches the body forwards, from each start that its length allows, the nearest first. */
    lookbehind(body) {
        const [min, max] = lengthRange(body);
        let target = 0;
        const inner = this.compile(body, (at) => at === target);
        return (at) => {
            target = at;
            for (let from = at - min; from >= Math.max(0, at - max); from--) {
                this.spend(1);
                if (inner(from))
                    return true;
            }
            return false;
        };
    }
    backReference({ capture, folding }, next) {
        return (at) => {
            const range = this.captures[capture];
            if (!range)
                return false;
            const captured = this.text.slice(...range);
            const same = (char, offset) => this.hasAt(at + offset, (other) => fold(other, folding) === fold(char, folding));
            return captured.every(same) && next(at + captured.length);
        };
    }
    repeat(node, next) {
        const { body, min, max, mode } = node;
        if (body.kind === 'char' && mode !== 'lazy')
            return this.charRun(node, body.test, next);
        if (mode === 'possessive') {
            return this.atomic({ ...node, mode: 'greedy', body: { kind: 'atomic', body } }, next);
        }
        if (body.kind !== 'group')
            return this.loop(node, { kind: 'atomic', body }, next);
        const isOptional = min === 0 && max === 1;
        if (isOptional || !isStraight(body))
            return this.loop(node, body, next);
        return this.loop(node, { ...body, body: { kind: 'atomic', body: body.body } }, next, true);
    }
    charRun({ min, max, mode }, test, next) {
        return (at) => {
            let end = at;
            while (end - at < max && this.hasAt(end, test))
                end++;
            for (const least = mode === 'greedy' ? at + min : Math.max(end, at + min); end >= least; end--) {
                this.spend(1);
                if (next(end))
                    return true;
            }
            return false;
        };
    }
    loop({ min, max, mode }, body, next, needsText = false) {
        let rounds = 0;
        let roundStart = -1;
        const proceed = (at, done) => {
            this.spend(4);
            if (done >= min && mode === 'lazy' && next(at))
                return true;
            if (done < max) {
                const [outerRounds, outerStart] = [rounds, roundStart];
                rounds = done + 1;
                roundStart = at;
                const matched = round(at);
                rounds = outerRounds;
                roundStart = outerStart;
                if (matched)
                    return true;
            }
            return done >= min && mode !== 'lazy' && next(at);
        };
        // A round that takes no text ends the loop, even short of its minimum. An optional one of a straight
        // group fails instead, and so captures nothing.
        const round = this.compile(body, (at) => at === roundStart ? !(needsText && rounds > min) && next(at) : proceed(at, rounds));
        return (at) => proceed(at, 0);
    }
}

;// CONCATENATED MODULE: ./src/java-regex/anchors.ts

const [LINE_FEED, RETURN] = [0x0a, 0x0d];
function lineTerminator(flags) {
    if (flags.has('d'))
        return (char) => char === LINE_FEED;
    return (char) => char === LINE_FEED || char === RETURN || char === 0x85 || char === 0x2028 || char === 0x2029;
}
/** Whether `at` is between the two halves of a CRLF, where no line starts or ends. */
function splitsPair(text, at, flags) {
    return !flags.has('d') && text[at - 1] === RETURN && text[at] === LINE_FEED;
}
const TEXT_START = { kind: 'anchor', edge: 'start', test: (_text, at) => at === 0 };
const TEXT_END = { kind: 'anchor', edge: 'end', test: (text, at) => at === text.length };
function lineStart(flags) {
    if (!flags.has('m'))
        return TEXT_START;
    const endsLine = lineTerminator(flags);
    const test = (text, at) => at < text.length && (at === 0 || (endsLine(text[at - 1] ?? 0) && !splitsPair(text, at, flags)));
    return { kind: 'anchor', edge: 'start', test };
}
function lineEnd(flags, anyLine) {
    const endsLine = lineTerminator(flags);
    const test = (text, at) => {
        if (at === text.length)
            return true;
        if (!endsLine(text[at] ?? 0) || splitsPair(text, at, flags))
            return false;
        return anyLine || at + (splitsPair(text, at + 1, flags) ? 2 : 1) === text.length;
    };
    return { kind: 'anchor', edge: 'end', test };
}
const isLetterOrDigit = charTest('[\\p{L}\\p{Nd}]');
const isMark = charTest('\\p{Mn}');
/** As up to Java 18, letters beyond ASCII are word characters here even without (?U). */
function wordBoundary(flags, expected) {
    const isWord = shorthandClass('w', flags);
    const wordAt = (text, at) => {
        const char = text[at];
        if (char === undefined)
            return false;
        if (isWord(char) || isLetterOrDigit(char))
            return true;
        return isMark(char) && isLetterOrDigit(text.slice(0, at).findLast((base) => !isMark(base)) ?? 0);
    };
    return { kind: 'anchor', test: (text, at) => (wordAt(text, at - 1) !== wordAt(text, at)) === expected };
}

;// CONCATENATED MODULE: ./src/java-regex/reader.ts

const END = '';
/** Walks a pattern by code point, and holds the inline flags in force. */
class PatternReader {
    flags = new Set();
    position = 0;
    chars;
    constructor(pattern) {
        this.chars = Array.from(withoutQuoting(pattern));
    }
    get folding() {
        if (!this.flags.has('i'))
            return 'none';
        return this.flags.has('u') ? 'unicode' : 'ascii';
    }
    /** The next character that means something: under (?x), white space and comments do not. */
    peek() {
        while (this.flags.has('x') && /[ \t-\r#]/.test(this.peekRaw())) {
            if (this.takeRaw() !== '#')
                continue;
            const lineEnd = this.flags.has('d') ? /\n/ : /[\n\r\x85\u2028\u2029]/;
            while (this.peekRaw() !== END && !lineEnd.test(this.peekRaw()))
                this.position++;
        }
        return this.peekRaw();
    }
    take() {
        this.peek();
        return this.takeRaw();
    }
    takeIf(char) {
        if (this.peek() !== char)
            return false;
        this.position++;
        return true;
    }
    takeWhile(allowed, most = Infinity) {
        let taken = '';
        while (taken.length < most && allowed.test(this.peek()))
            taken += this.take();
        return taken;
    }
    peekRaw(ahead = 0) {
        return this.chars[this.position + ahead] ?? END;
    }
    takeRaw() {
        return this.chars[this.position++] ?? END;
    }
}
/** Rewrites each \Q…\E as escapes, since Java resolves quoting before any other syntax. */
function withoutQuoting(pattern) {
    return pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted) => quoted === undefined ? escape : quoted.replace(/^\d|[^A-Za-z\d\x80-\uffff]/g, hexEscape));
}

;// CONCATENATED MODULE: ./src/java-regex/escapes.ts



const HEX = /[\da-fA-F]/;
const CONTROLS = new Map(Object.entries({ a: 7, e: 0x1b, f: 0x0c, n: 0x0a, r: 0x0d, t: 9 }));
/** Reads what follows a backslash, where that is one character or a class of them. */
function readCharEscape(reader) {
    const letter = reader.takeRaw();
    switch (letter) {
        case END:
            throw invalid('it ends with a lone backslash');
        case '0':
            return readOctal(reader);
        case 'x':
            return readHex(reader);
        case 'u':
            return readUtf16(reader);
        case 'c':
            if (reader.peek() === END)
                throw invalid('\\c needs a character after it');
            return codePoint(reader.take()) ^ 0x40;
        case 'p':
            return readProperty(reader);
        case 'P':
            return negate(readProperty(reader));
        case 'N':
            throw unsupported('a character by its name (\\N)');
    }
    if (!/[A-Za-z\d]/.test(letter))
        return codePoint(letter);
    const meaning = CONTROLS.get(letter) ?? shorthandClass(letter, reader.flags);
    if (meaning === undefined)
        throw invalid(`\\${letter} is not a valid escape here`);
    return meaning;
}
function readOctal(reader) {
    const digits = reader.takeWhile(/[0-7]/, /[0-3]/.test(reader.peek()) ? 3 : 2);
    if (digits === '')
        throw invalid('\\0 needs octal digits after it');
    return parseInt(digits, 8);
}
function readHex(reader) {
    if (!reader.takeIf('{'))
        return readHexDigits(reader, 2);
    const value = parseInt(reader.takeWhile(HEX), 16);
    if (!(value <= 0x10ffff) || !reader.takeIf('}'))
        throw invalid('\\x{…} needs a code point in hexadecimal');
    return value;
}
function readHexDigits(reader, count) {
    const digits = reader.takeWhile(HEX, count);
    if (digits.length < count)
        throw invalid(`an escape needs ${count} hexadecimal digits`);
    return parseInt(digits, 16);
}
/** Two \u escapes that form a surrogate pair are one character. */
function readUtf16(reader) {
    const first = readHexDigits(reader, 4);
    const after = reader.position;
    if (first >= 0xd800 && first < 0xdc00 && reader.takeIf('\\') && reader.takeIf('u')) {
        const pair = codePoint(String.fromCharCode(first, readHexDigits(reader, 4)));
        if (pair > 0xffff)
            return pair;
    }
    reader.position = after;
    return first;
}
function readProperty(reader) {
    if (!reader.takeIf('{'))
        return propertyClass(reader.take(), reader.flags);
    reader.peek();
    let name = '';
    for (let char; (char = reader.takeRaw()) !== '}'; name += char) {
        if (char === END)
            throw invalid('\\p{ is not closed');
    }
    return propertyClass(name, reader.flags);
}

;// CONCATENATED MODULE: ./src/java-regex/char-class.ts





const VERTICAL_TAB = 0x0b;
const anyOf = (tests) => (char) => tests.some((test) => test(char));
/** Reads a class after its `[`. A leading `^` negates the whole of it. */
function readCharClass(reader) {
    const negated = reader.peekRaw() === '^' && reader.takeIf('^');
    const test = readUpToBracket(reader);
    reader.take();
    return negated ? negate(test) : test;
}
/** A `]` that comes first is a member. */
function readUpToBracket(reader) {
    let members = [];
    while (reader.peek() !== ']' || members.length === 0) {
        if (reader.peek() === END)
            throw invalid('a character class is not closed');
        if (takeIntersection(reader)) {
            const left = members.length > 0 ? anyOf(members) : () => true;
            const right = readRightOperand(reader);
            members = [(char) => left(char) && right(char)];
        }
        else
            members.push(reader.takeIf('[') ? readCharClass(reader) : readRange(reader));
    }
    return anyOf(members);
}
/** From its first plain member on, Java reads the rest as one class: `a&&[b]c&&d` is `a&&[b[c&&d]]`. */
function readRightOperand(reader) {
    const members = [];
    while (reader.takeIf('['))
        members.push(readCharClass(reader));
    if (!/[\]&]/.test(reader.peek()))
        members.push(readUpToBracket(reader));
    // What Java makes of these depends on its version and on the kind of member before.
    if (members.length === 0)
        throw unsupported('&& with nothing after it');
    if (reader.peek() === '&' && reader.peekRaw(1) !== '&')
        throw unsupported('a lone & after &&[…]');
    return anyOf(members);
}
function takeIntersection(reader) {
    const start = reader.position;
    if (!reader.takeIf('&'))
        return false;
    if (reader.takeIf('&'))
        return true;
    if (reader.position > start + 1)
        throw unsupported('a lone & before white space in a class under (?x)');
    reader.position = start;
    return false;
}
function readRange(reader) {
    const from = readMember(reader, reader.peekRaw(2) === '-');
    if (typeof from !== 'number')
        return from;
    if (reader.peek() !== '-' || /[[\]]/.test(reader.peekRaw(1)))
        return oneChar(from, reader.folding);
    reader.take();
    const to = readMember(reader, true);
    if (typeof to !== 'number' || to < from)
        throw invalid('a character range is reversed or has no end');
    return charRange(from, to, reader.folding);
}
function readMember(reader, inRange) {
    const char = reader.take();
    if (char !== '\\')
        return codePoint(char);
    return inRange && reader.peekRaw() === 'v' && reader.takeIf('v') ? VERTICAL_TAB : readCharEscape(reader);
}

;// CONCATENATED MODULE: ./src/java-regex/parse.ts








const MAX_COUNT = 2 ** 31 - 1;
const EMPTY = { kind: 'sequence', items: [] };
/** Parses `java.util.regex` syntax. Inline flags are resolved into the nodes that they affect. */
function parseRegex(pattern) {
    const reader = new PatternReader(pattern);
    const tree = new Parser(reader).alternatives();
    if (reader.peek() !== END)
        throw invalid('a ) has no matching (');
    return tree;
}
class Parser {
    reader;
    captureCount = 0;
    captureNames = new Map();
    constructor(reader) {
        this.reader = reader;
    }
    alternatives() {
        const first = this.sequence();
        const options = [first];
        while (this.reader.takeIf('|'))
            options.push(this.sequence());
        return options.length === 1 ? first : { kind: 'choice', options };
    }
    sequence() {
        const items = [];
        while (![END, '|', ')'].includes(this.reader.peek())) {
            const item = this.item();
            if (item)
                items.push(this.quantified(item));
        }
        return { kind: 'sequence', items };
    }
    /** Undefined for a group that only sets flags. */
    item() {
        const { reader } = this;
        // Java lets a count stand with nothing before it to repeat.
        if (reader.peek() === '{')
            return EMPTY;
        const char = reader.take();
        switch (char) {
            case '(':
                return this.group();
            case '[':
                return { kind: 'char', test: readCharClass(reader) };
            case '\\':
                return this.escape();
            case '.':
                return {
                    kind: 'char',
                    test: reader.flags.has('s') ? () => true : negate(lineTerminator(reader.flags)),
                };
            case '^':
                return lineStart(reader.flags);
            case '$':
                return lineEnd(reader.flags, reader.flags.has('m'));
            case '*':
            case '+':
            case '?':
                throw invalid(`a ${char} has nothing before it to repeat`);
            default:
                return this.literal(codePoint(char));
        }
    }
    literal(char) {
        const { folding } = this.reader;
        const caseless = char < 0x80 && !/[a-z]/i.test(String.fromCharCode(char));
        return {
            kind: 'char',
            test: oneChar(char, folding),
            literal: folding === 'none' || caseless ? char : undefined,
        };
    }
    quantified(body) {
        const { reader } = this;
        const range = this.count();
        if (!range)
            return body;
        const mode = reader.takeIf('?') ? 'lazy' : reader.takeIf('+') ? 'possessive' : 'greedy';
        return { kind: 'repeat', body, min: range[0], max: range[1], mode };
    }
    count() {
        const { reader } = this;
        if (reader.takeIf('?'))
            return [0, 1];
        if (reader.takeIf('*'))
            return [0, MAX_COUNT];
        if (reader.takeIf('+'))
            return [1, MAX_COUNT];
        if (!reader.takeIf('{'))
            return undefined;
        if (!/\d/.test(reader.peekRaw()))
            throw invalid('a { does not start a count such as {2} or {1,3}');
        const min = Number(reader.takeWhile(/\d/));
        const max = reader.takeIf(',') ? Number(reader.takeWhile(/\d/) || MAX_COUNT) : min;
        if (!reader.takeIf('}'))
            throw invalid('a count is not closed');
        if (max < min || max > MAX_COUNT)
            throw invalid('a count is reversed or too large');
        return [min, max];
    }
    group() {
        const { reader } = this;
        const outerFlags = reader.flags;
        const body = () => {
            const inner = this.alternatives();
            if (!reader.takeIf(')'))
                throw invalid('a group is not closed');
            reader.flags = outerFlags;
            return inner;
        };
        if (!reader.takeIf('?'))
            return { kind: 'group', capture: ++this.captureCount, body: body() };
        const mark = /[=!<>]/.test(reader.peekRaw()) ? reader.takeRaw() : undefined;
        if (mark === '>')
            return { kind: 'atomic', body: body() };
        if (mark === '=' || mark === '!') {
            return { kind: 'look', behind: false, negated: mark === '!', body: body() };
        }
        if (mark === '<' && /[=!]/.test(reader.peek())) {
            const look = { kind: 'look', behind: true, negated: reader.take() === '!', body: body() };
            checkLookbehind(look.body);
            return look;
        }
        if (mark === '<') {
            const name = this.captureName();
            if (this.captureNames.has(name))
                throw invalid(`the group name "${name}" is used twice`);
            this.captureNames.set(name, ++this.captureCount);
            return { kind: 'group', capture: this.captureCount, body: body() };
        }
        this.changeFlags(true);
        if (reader.takeIf('-'))
            this.changeFlags(false);
        if (reader.takeIf(')'))
            return undefined;
        if (!reader.takeIf(':'))
            throw invalid('(? is followed by an unknown flag or kind of group');
        return { kind: 'group', body: body() };
    }
    changeFlags(on) {
        const { reader } = this;
        while (/[idmsuxUc]/.test(reader.peek())) {
            const letter = reader.take();
            if (letter === 'c' && on)
                throw unsupported('canonical equivalence (?c)');
            const flags = new Set(reader.flags);
            for (const flag of letter === 'U' ? 'Uu' : letter)
                flags[on ? 'add' : 'delete'](flag);
            reader.flags = flags;
        }
    }
    captureName() {
        const name = this.reader.takeWhile(/[A-Za-z\d]/);
        if (!/^[A-Za-z]/.test(name) || !this.reader.takeIf('>')) {
            throw invalid('a group name must be a letter, then letters or digits, then >');
        }
        return name;
    }
    escape() {
        const { reader } = this;
        if (/[1-9]/.test(reader.peekRaw()))
            return this.backReference(this.captureNumber());
        if (!/[AGzZbBRXk]/.test(reader.peekRaw())) {
            const meaning = readCharEscape(reader);
            return typeof meaning === 'number' ? this.literal(meaning) : { kind: 'char', test: meaning };
        }
        const letter = reader.takeRaw();
        switch (letter) {
            case 'z':
                return TEXT_END;
            case 'Z':
                return lineEnd(reader.flags, false);
            case 'b':
            case 'B':
                if (letter === 'b' && reader.peek() === '{' && reader.peekRaw(1) === 'g') {
                    throw unsupported('a grapheme boundary (\\b{g})');
                }
                return wordBoundary(reader.flags, letter === 'b');
            case 'R':
                return { kind: 'lineBreak' };
            case 'X':
                throw unsupported('a grapheme cluster (\\X)');
            case 'k': {
                const capture = reader.takeIf('<') ? this.captureNames.get(this.captureName()) : undefined;
                if (capture === undefined)
                    throw invalid('\\k<…> does not name an earlier group');
                return this.backReference(capture);
            }
            default:
                return TEXT_START;
        }
    }
    /** A further digit belongs to the number only while that many groups have opened. */
    captureNumber() {
        const { reader } = this;
        let digits = reader.takeRaw();
        while (/\d/.test(reader.peek()) && Number(digits + reader.peek()) <= this.captureCount) {
            digits += reader.take();
        }
        return Number(digits);
    }
    backReference(capture) {
        return { kind: 'backReference', capture, folding: this.reader.folding };
    }
}

;// CONCATENATED MODULE: ./src/java-regex/java-regex.ts



/** A `java.util.regex` pattern that must match a whole name. Throws only RegexError. */
class JavaRegex {
    tree;
    /** Text that every match starts with. */
    prefix;
    /** The texts that every match holds, in order. */
    literals;
    /** Those after the prefix. */
    needles;
    matcher;
    constructor(pattern) {
        try {
            this.tree = parseRegex(pattern);
        }
        catch (error) {
            throw error instanceof RangeError ? new RegexError('unsupported', 'nesting this deep') : error;
        }
        const runs = literalRuns(this.tree);
        this.literals = runs;
        this.prefix = runs[0] ?? '';
        this.needles = runs.slice(1).filter((run) => run !== '');
    }
    /** A quick test that is false for most names that do not match, and never for one that does. */
    couldMatch(name) {
        for (const needle of this.needles)
            if (!name.includes(needle))
                return false;
        // Last, because most names in a project start alike.
        return name.startsWith(this.prefix);
    }
    matches(name) {
        try {
            return (this.matcher ??= new Matcher(this.tree)).matchesWhole(name);
        }
        catch (error) {
            throw error instanceof RangeError ? new RegexError('runaway', 'it recurses too deeply') : error;
        }
    }
}
/** The stretches of plain characters at the top level of a pattern, in order. The first may be empty. */
function literalRuns(tree) {
    const runs = [];
    let run = '';
    for (const item of tree.kind === 'sequence' ? tree.items : []) {
        if (item.kind === 'char' && item.literal !== undefined)
            run += String.fromCodePoint(item.literal);
        else if (item.kind !== 'anchor') {
            runs.push(run);
            run = '';
        }
    }
    return [...runs, run];
}

;// CONCATENATED MODULE: ./src/filter/name-match.ts





const MAX_REMEMBERED = 5000;
/** A name in a filter: exact, or a Java regular expression after `~`. */
class NameMatch {
    spec;
    where;
    regex;
    verdicts = new Map();
    constructor(spec, where) {
        this.spec = spec;
        this.where = where;
        try {
            this.regex = spec.startsWith('~') ? new JavaRegex(spec.slice(1)) : undefined;
        }
        catch (error) {
            throw this.explain(error);
        }
    }
    matches(name) {
        const { regex } = this;
        if (!regex)
            return name === this.spec;
        if (!regex.couldMatch(name))
            return false;
        if (this.verdicts.size >= MAX_REMEMBERED)
            this.verdicts.clear();
        try {
            return collections_cached(this.verdicts, name, () => regex.matches(name));
        }
        catch (error) {
            throw this.explain(error);
        }
    }
    explain(error) {
        if (!(error instanceof RegexError))
            return error;
        const regex = `The regular expression "${text_shorten(this.spec.slice(1), 200)}"`;
        switch (error.kind) {
            case 'invalid':
                return new InputError(this.where, `${regex} is not valid in Java: ${error.message}.`, 'Mend it; "any text" is .* and a backslash makes a symbol literal.');
            case 'unsupported':
                return new InputError(this.where, `${regex} uses ${error.message}, which is not supported.`, 'Write it without that.');
            case 'runaway':
                return new InputError(this.where, `${regex} ran away and was stopped: ${error.message}.`, 'Remove nested repeats such as (a+)+, or make them possessive: (a++)+.');
        }
    }
}

;// CONCATENATED MODULE: ./src/filter/parse-leaf.ts






/** The clause that an element without children stands for. Undefined if SpotBugs does not know it. */
function parseLeaf(element, file) {
    const { attributes } = element;
    const where = { file, line: element.line };
    const role = attributes.role || undefined;
    const name = (spec) => new NameMatch(spec, where);
    const lacks = (...wanted) => {
        const typo = Object.keys(attributes).find((key) => closestWord(key, wanted));
        return new InputError(where, `<${element.name}> needs the attribute ${wanted.join(' or ')}; SpotBugs rejects the file without it.`, typo
            ? `Did you mean ${closestWord(typo, wanted) ?? ''} for ${typo}?`
            : `Write <${element.name} ${wanted[0] ?? ''}="…"/>.`);
    };
    const required = (key) => {
        if (attributes[key] === undefined)
            throw lacks(key);
        // SpotBugs unescapes required attributes once more than XML does.
        return unescapeXml(attributes[key]);
    };
    const value = (bits) => {
        const text = required('value');
        const limit = 2 ** (bits - 1);
        if (/^[-+]?\d+$/.test(text) && Number(text) >= -limit && Number(text) < limit)
            return Number(text);
        const isConfidence = element.name === 'Confidence' || element.name === 'Priority';
        throw new InputError(where, `<${element.name}> has the value "${text}", which is not a whole number.`, isConfidence ? 'Use 1 for high, 2 for medium or 3 for low.' : 'Write one number, with no spaces.');
    };
    const relation = () => {
        const text = required('relOp');
        if (Object.hasOwn(RELATIONS, text))
            return text;
        throw new InputError(where, `relOp="${text}" is not known.`, `Use one of ${Object.keys(RELATIONS).join(', ')}.`);
    };
    const member = (kind, signature, ...others) => {
        if (attributes.name === undefined && signature === undefined)
            throw lacks('name', ...others);
        return {
            kind,
            name: name(attributes.name ?? '~.*'),
            signature: signature === undefined ? undefined : name(signature),
            role,
        };
    };
    switch (element.name) {
        case 'Bug':
            return bugClause(attributes.pattern, attributes.code, attributes.category);
        case 'BugPattern':
            return bugClause(required('name'));
        case 'BugCode':
            return bugClause(undefined, required('name'));
        case 'Class':
            return { kind: 'class', name: name(required('name')), role };
        case 'Package':
            return { kind: 'class', name: name(packageRegex(required('name'))) };
        case 'Method':
            return member('method', methodSignature(attributes.params, attributes.returns), 'params', 'returns');
        case 'Field':
            return member('field', attributes.type === undefined ? undefined : toDescriptor(attributes.type), 'type');
        case 'Type':
            return {
                kind: 'type',
                name: name(required('descriptor')),
                typeParameters: attributes.typeParameters,
                role,
            };
        case 'Local':
            return { kind: 'local', name: name(required('name')) };
        case 'Source':
            return { kind: 'source', name: name(required('name')) };
        case 'Annotation':
            return { kind: 'annotation', name: name(required('name')) };
        case 'Confidence':
        case 'Priority':
            return { kind: 'confidence', value: value(32) };
        case 'Rank':
            return { kind: 'rank', value: value(32) };
        case 'FirstVersion':
            return { kind: 'firstVersion', value: value(64), relation: relation() };
        case 'LastVersion':
            return { kind: 'lastVersion', value: value(64), relation: relation() };
        default:
            return undefined;
    }
}
function commaList(text) {
    const entries = (text ?? '').split(',').filter((entry) => entry !== '');
    // Java trims only ASCII space and controls, so a no-break space stays.
    return entries.map((entry) => entry.replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, ''));
}
function parameterList(params) {
    return params.split(/[ \t\n\r\f,]+/).filter((type) => type !== '');
}
function bugClause(patterns, codes, categories) {
    const set = (text) => new Set(commaList(text));
    return { kind: 'bug', patterns: set(patterns), codes: set(codes), categories: set(categories) };
}
/** Joined as text with no grouping, as in SpotBugs: after `a|b` the class name belongs to `b` alone. */
function packageRegex(spec) {
    return `${spec.startsWith('~') ? spec : `~${spec.replaceAll('.', '\\.')}`}\\.[^.]+`;
}
/** With one half open this is a regex, in which SpotBugs escapes nothing but the array brackets. */
function methodSignature(params, returns) {
    const parameters = params === undefined ? undefined : parameterList(params).map(toDescriptor);
    const result = returns === undefined ? undefined : toDescriptor(returns);
    if (parameters && result)
        return `(${parameters.join('')})${result}`;
    if (!parameters && !result)
        return undefined;
    const escaped = (descriptor) => descriptor.replace(/(?<=^\[*)\[/g, '\\[');
    return `~\\(${parameters?.map(escaped).join('') ?? '.*'}\\)${result ? escaped(result) : '.*'}`;
}

;// CONCATENATED MODULE: ./src/report/bug.ts
const NONE = [];
/** The role of each further line on which SpotBugs found the same bug in a method. */
const REPEAT_ROLE = 'SOURCE_LINE_ANOTHER_INSTANCE';
function primary(items) {
    for (const item of items)
        if (item.role === undefined || item.role.endsWith('DEFAULT'))
            return item;
    return items[0];
}
function primaryClassName(bug) {
    const owner = primary(bug.classes) ?? primary(bug.methods) ?? primary(bug.fields);
    return owner?.className ?? bug.lines[0]?.file.className ?? '';
}
const isKnown = (line) => !line.synthetic && line.start >= 0 && line.end >= 0;
/** The line that SpotBugs calls primary. It may be one without a line number. */
function primaryLine(bug) {
    return (bug.lines.find((line) => line.role === undefined && isKnown(line)) ??
        bug.lines.find(isKnown) ??
        primary(bug.methods)?.source ??
        (primary(bug.fields) ?? primary(bug.classes))?.source);
}
function primaryStartLine(bug) {
    const start = primaryLine(bug)?.start ?? -1;
    return start >= 1 ? start : undefined;
}
function packageOf(className) {
    return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}
function simpleName(className) {
    return className.slice(className.lastIndexOf('.') + 1);
}
/** `a.b.Outer` for `a.b.Outer$Inner$1`. */
function topLevelClass(className) {
    const nesting = className.indexOf('$', className.lastIndexOf('.') + 2);
    return nesting < 0 ? className : className.slice(0, nesting);
}
/** `a/b/C.java` for the file `C.java` of a class in `a.b`. */
function packagePath(className, fileName) {
    return className.slice(0, className.lastIndexOf('.') + 1).replaceAll('.', '/') + fileName;
}
/** Experimental bugs count as low, so that the widest gate lets nothing through. */
function confidenceOf({ priority }) {
    if (priority === undefined)
        return undefined;
    return priority === 1 ? 'high' : priority === 2 ? 'medium' : 'low';
}

;// CONCATENATED MODULE: ./src/report/synthetic-names.ts
/** Names that a compiler makes up. Their numbers change when other code is added, and from one compiler to the next. */
const LAMBDA = /^(?:lambda\$(.*)\$\d+|lambda\$\d+|\$anonfun\$(.*?)\$\d+(?:\$adapted)?|(.+?)(?:\$lambda[$-]\d+(?:\$\d+)*)+)$/;
const JAVAC_NAMES = { new: '<init>', static: '<clinit>', null: '' };
/** The method in whose source a lambda is written: '' where its name does not say, undefined for any other method. */
function hostOfLambda(name) {
    const match = name.includes('$') ? LAMBDA.exec(name) : null;
    if (!match)
        return undefined;
    const host = match[1] ?? match[2] ?? match[3] ?? '';
    return Object.hasOwn(JAVAC_NAMES, host) ? JAVAC_NAMES[host] : host;
}
/** `Outer$1`, `Outer$2Local`, `lambda$run$0`, `run$lambda-0` or `access$000`. */
function isNumbered(name) {
    return name.includes('$') && /\$(?:lambda-)?\d/.test(name);
}
/** Splits a name around its made-up numbers. */
function partsBetweenNumbers(name) {
    return name.split(/(?<=\$(?:lambda-)?)\d+/);
}
function withoutNumbers(name) {
    return isNumbered(name) ? partsBetweenNumbers(name).join('') : name;
}

;// CONCATENATED MODULE: ./src/audit/snippet.ts







const DETAILS = ['methods', 'fields', 'locals'];
const UNSAFE = /^~|[&\p{C}\u2028\u2029]/u;
/** Writes the narrowest `<Match>` that hides a bug, given all the bugs that it must not also hide. */
function snippet_snippetWriter(all) {
    const byClass = lazy(() => groupBy(all, ({ bug }) => withoutNumbers(primaryClassName(bug))));
    const kinByClass = new Map();
    const kinOf = (bug) => collections_cached(kinByClass, withoutNumbers(primaryClassName(bug)), (className) => {
        const byType = new Map();
        for (const { bug: other } of byClass().get(className) ?? []) {
            const kin = collections_cached(byType, other.type, () => ({ details: new Set(), members: new Map() }));
            for (const key of DETAILS)
                if (other[key].length > 0)
                    kin.details.add(key);
            if (!hasNumbers(other))
                continue;
            for (const level of LEVELS) {
                collections_cached(kin.members, level(other).join(), () => new Set()).add(exactClauses(other).join());
            }
        }
        return byType;
    }).get(bug.type);
    return (bug) => {
        const kin = kinOf(bug);
        // A rule without the numbers is taken only while it hides no other lambda's or class's bug.
        const lasting = hasNumbers(bug)
            ? LEVELS.map((level) => level(bug)).find((own) => kin?.members.get(own.join())?.size === 1)
            : undefined;
        const absent = DETAILS.filter((key) => bug[key].length === 0 && kin?.details.has(key)).map((key) => `<Not>${tag({ methods: 'Method', fields: 'Field', locals: 'Local' }[key], { name: '~.*' })}</Not>`);
        const clauses = [tag('Bug', { pattern: bug.type }), ...(lasting ?? exactClauses(bug)), ...absent];
        return ['<Match>', ...clauses.map((clause) => `  ${clause}`), '</Match>'].join('\n');
    };
}
function hasNumbers(bug) {
    return [primaryClassName(bug), primary(bug.methods)?.name, primary(bug.fields)?.name].some((name) => isNumbered(name ?? ''));
}
const exactClauses = (bug) => clausesOf(bug, exactly);
/** Rules that outlast a renumbering, the plainest first. */
const LEVELS = [
    (bug) => clausesOf(bug, lastingName),
    (bug) => {
        const called = bug.methods.find(({ role }) => role === 'METHOD_CALLED');
        const narrower = called ? [tag('Method', { name: lastingName(called.name), role: called.role })] : [];
        return [...clausesOf(bug, lastingName), ...narrower];
    },
];
function clausesOf(bug, spell) {
    const method = primary(bug.methods);
    const field = primary(bug.fields);
    const [local] = bug.locals;
    const signature = method && (spell === exactly || !isNumbered(method.signature)) ? signatureOf(method) : {};
    return [
        tag('Class', { name: spell(primaryClassName(bug)) }),
        ...(method ? [tag('Method', { name: spell(method.name), ...signature })] : []),
        ...(field ? [tag('Field', { name: spell(field.name) })] : []),
        ...(local === undefined ? [] : [tag('Local', { name: exactly(local) })]),
    ];
}
function tag(name, attributes) {
    return `<${tagContent(name, attributes)}/>`;
}
function quoted(text) {
    return text.replace(/[^\p{L}\d_]/gu, (char) => char === '.' || char === '$' ? `\\${char}` : hexEscape(char));
}
/** A name that would read as a regex, or that XML would not carry unchanged, becomes a regex for itself. */
function exactly(name) {
    return UNSAFE.test(name) ? `~${quoted(name)}` : name;
}
/** A filter's spelling of a name, with any number in place of each that the compiler made up. */
function lastingName(name) {
    return isNumbered(name) ? `~${partsBetweenNumbers(name).map(quoted).join('\\d+')}` : exactly(name);
}
/** Nothing when a filter cannot spell the signature, as with a space in a class name. */
function signatureOf({ signature }) {
    const types = typeNames(signature);
    const returns = types.pop() ?? '';
    const params = types.join(', ');
    const readBack = `(${parameterList(params).map(toDescriptor).join('')})${toDescriptor(returns)}`;
    return readBack === signature && !UNSAFE.test(signature) ? { params, returns } : {};
}

;// CONCATENATED MODULE: ./src/report/patterns.json
const patterns_namespaceObject = /*#__PURE__*/JSON.parse('{"BAD_PRACTICE":{"AA":["AA_ASSERTION_OF_ARGUMENTS"],"AM":["AM_CREATES_EMPTY_JAR_FILE_ENTRY","AM_CREATES_EMPTY_ZIP_FILE_ENTRY"],"BC":["BC_EQUALS_METHOD_SHOULD_WORK_FOR_ALL_OBJECTS"],"BIT":["BIT_SIGNED_CHECK"],"CN":["CN_IDIOM","CN_IDIOM_NO_SUPER_CALL","CN_IMPLEMENTS_CLONE_BUT_NOT_CLONEABLE"],"CNT":["CNT_ROUGH_CONSTANT_VALUE"],"CT":["CT_CONSTRUCTOR_THROW"],"Co":["CO_ABSTRACT_SELF","CO_COMPARETO_INCORRECT_FLOATING","CO_COMPARETO_RESULTS_MIN_VALUE","CO_SELF_NO_OBJECT"],"DE":["DE_MIGHT_DROP","DE_MIGHT_IGNORE"],"DMI":["DMI_ENTRY_SETS_MAY_REUSE_ENTRY_OBJECTS","DMI_RANDOM_USED_ONLY_ONCE","DMI_USING_REMOVEALL_TO_CLEAR_COLLECTION"],"Dm":["DM_EXIT","DM_RUN_FINALIZERS_ON_EXIT"],"ENV":["ENV_USE_PROPERTY_INSTEAD_OF_ENV"],"ES":["ES_COMPARING_PARAMETER_STRING_WITH_EQ","ES_COMPARING_STRINGS_WITH_EQ"],"Eq":["EQ_ABSTRACT_SELF","EQ_CHECK_FOR_OPERAND_NOT_COMPATIBLE_WITH_THIS","EQ_COMPARETO_USE_OBJECT_EQUALS","EQ_GETCLASS_AND_CLASS_CONSTANT","EQ_SELF_NO_OBJECT"],"FI":["FI_EMPTY","FI_EXPLICIT_INVOCATION","FI_FINALIZER_NULLS_FIELDS","FI_FINALIZER_ONLY_NULLS_FIELDS","FI_MISSING_SUPER_CALL","FI_NULLIFY_SUPER","FI_USELESS"],"FS":["FS_BAD_DATE_FORMAT_FLAG_COMBO","VA_FORMAT_STRING_USES_NEWLINE"],"GC":["GC_UNCHECKED_TYPE_IN_GENERIC_CALL"],"HE":["HE_EQUALS_NO_HASHCODE","HE_EQUALS_USE_HASHCODE","HE_HASHCODE_NO_EQUALS","HE_HASHCODE_USE_OBJECT_EQUALS","HE_INHERITS_EQUALS_USE_HASHCODE"],"IC":["IC_SUPERCLASS_USES_SUBCLASS_DURING_INITIALIZATION"],"IMSE":["IMSE_DONT_CATCH_IMSE"],"ISC":["ISC_INSTANTIATE_STATIC_CLASS"],"It":["IT_NO_SUCH_ELEMENT"],"J2EE":["J2EE_STORE_OF_NON_SERIALIZABLE_OBJECT_INTO_SESSION"],"JCIP":["JCIP_FIELD_ISNT_FINAL_IN_IMMUTABLE_CLASS"],"JUA":["JUA_DONT_ASSERT_INSTANCEOF_IN_TESTS"],"ME":["ME_ENUM_FIELD_SETTER","ME_MUTABLE_ENUM_FIELD"],"NCR":["NCR_NOT_PROPERLY_CHECKED_READ"],"NP":["NP_BOOLEAN_RETURN_NULL","NP_CLONE_COULD_RETURN_NULL","NP_EQUALS_SHOULD_HANDLE_NULL_ARGUMENT","NP_TOSTRING_COULD_RETURN_NULL"],"Nm":["NM_CLASS_NAMING_CONVENTION","NM_CLASS_NOT_EXCEPTION","NM_CONFUSING","NM_FIELD_NAMING_CONVENTION","NM_FUTURE_KEYWORD_USED_AS_IDENTIFIER","NM_FUTURE_KEYWORD_USED_AS_MEMBER_IDENTIFIER","NM_METHOD_NAMING_CONVENTION","NM_SAME_SIMPLE_NAME_AS_INTERFACE","NM_SAME_SIMPLE_NAME_AS_SUPERCLASS","NM_VERY_CONFUSING_INTENTIONAL","NM_WRONG_PACKAGE_INTENTIONAL"],"ODR":["ODR_OPEN_DATABASE_RESOURCE","ODR_OPEN_DATABASE_RESOURCE_EXCEPTION_PATH"],"OS":["OS_OPEN_STREAM","OS_OPEN_STREAM_EXCEPTION_PATH"],"PA":["PA_PUBLIC_ARRAY_ATTRIBUTE","PA_PUBLIC_MUTABLE_OBJECT_ATTRIBUTE","PA_PUBLIC_PRIMITIVE_ATTRIBUTE"],"PI":["PI_DO_NOT_REUSE_PUBLIC_IDENTIFIERS_CLASS_NAMES","PI_DO_NOT_REUSE_PUBLIC_IDENTIFIERS_FIELD_NAMES","PI_DO_NOT_REUSE_PUBLIC_IDENTIFIERS_LOCAL_VARIABLE_NAMES","PI_DO_NOT_REUSE_PUBLIC_IDENTIFIERS_METHOD_NAMES"],"PZ":["PZ_DONT_REUSE_ENTRY_OBJECTS_IN_ITERATORS"],"RC":["RC_REF_COMPARISON_BAD_PRACTICE","RC_REF_COMPARISON_BAD_PRACTICE_BOOLEAN"],"RR":["RR_NOT_CHECKED","SR_NOT_CHECKED"],"RV":["RV_NEGATING_RESULT_OF_COMPARETO","RV_RETURN_VALUE_IGNORED_BAD_PRACTICE"],"SI":["SI_INSTANCE_BEFORE_FINALS_ASSIGNED"],"SW":["SW_SWING_METHODS_INVOKED_IN_SWING_THREAD"],"Se":["SE_BAD_FIELD","SE_BAD_FIELD_INNER_CLASS","SE_BAD_FIELD_STORE","SE_COMPARATOR_SHOULD_BE_SERIALIZABLE","SE_INNER_CLASS","SE_NONFINAL_SERIALVERSIONID","SE_NONLONG_SERIALVERSIONID","SE_NONSTATIC_SERIALVERSIONID","SE_NO_SUITABLE_CONSTRUCTOR","SE_NO_SUITABLE_CONSTRUCTOR_FOR_EXTERNALIZATION","SE_PREVENT_EXT_OBJ_OVERWRITE","SE_READ_RESOLVE_MUST_RETURN_OBJECT","SE_TRANSIENT_FIELD_NOT_RESTORED"],"SnVI":["SE_NO_SERIALVERSIONID"],"THROWS":["THROWS_METHOD_THROWS_CLAUSE_BASIC_EXCEPTION","THROWS_METHOD_THROWS_CLAUSE_THROWABLE","THROWS_METHOD_THROWS_RUNTIMEEXCEPTION"],"UI":["UI_INHERITANCE_UNSAFE_GETRESOURCE"]},"CORRECTNESS":{"BAC":["BAC_BAD_APPLET_CONSTRUCTOR"],"BC":["BC_IMPOSSIBLE_CAST","BC_IMPOSSIBLE_CAST_PRIMITIVE_ARRAY","BC_IMPOSSIBLE_DOWNCAST","BC_IMPOSSIBLE_DOWNCAST_OF_TOARRAY","BC_IMPOSSIBLE_INSTANCEOF"],"BIT":["BIT_ADD_OF_SIGNED_BYTE","BIT_AND","BIT_AND_ZZ","BIT_IOR","BIT_IOR_OF_SIGNED_BYTE","BIT_SIGNED_CHECK_HIGH_BIT"],"BOA":["BOA_BADLY_OVERRIDDEN_ADAPTER"],"BSHIFT":["BSHIFT_WRONG_ADD_PRIORITY","ICAST_BAD_SHIFT_AMOUNT"],"CAA":["CAA_COVARIANT_ARRAY_ELEMENT_STORE"],"CN":["OVERRIDING_METHODS_MUST_INVOKE_SUPER"],"DLS":["DLS_DEAD_LOCAL_INCREMENT_IN_RETURN","DLS_DEAD_STORE_OF_CLASS_LITERAL","DLS_OVERWRITTEN_INCREMENT"],"DMI":["DMI_ARGUMENTS_WRONG_ORDER","DMI_BAD_MONTH","DMI_BIGDECIMAL_CONSTRUCTED_FROM_DOUBLE","DMI_CALLING_NEXT_FROM_HASNEXT","DMI_COLLECTIONS_SHOULD_NOT_CONTAIN_THEMSELVES","DMI_DOH","DMI_INVOKING_HASHCODE_ON_ARRAY","DMI_LONG_BITS_TO_DOUBLE_INVOKED_ON_INT","DMI_VACUOUS_SELF_COLLECTION_CALL"],"Dm":["DMI_ANNOTATION_IS_NOT_VISIBLE_TO_REFLECTION","DMI_FUTILE_ATTEMPT_TO_CHANGE_MAXPOOL_SIZE_OF_SCHEDULED_THREAD_POOL_EXECUTOR","DMI_SCHEDULED_THREAD_POOL_EXECUTOR_WITH_ZERO_CORE_THREADS","DMI_VACUOUS_CALL_TO_EASYMOCK_METHOD","DM_INVALID_MIN_MAX"],"EC":["EC_ARRAY_AND_NONARRAY","EC_BAD_ARRAY_COMPARE","EC_INCOMPATIBLE_ARRAY_COMPARE","EC_NULL_ARG","EC_UNRELATED_CLASS_AND_INTERFACE","EC_UNRELATED_INTERFACES","EC_UNRELATED_TYPES","EC_UNRELATED_TYPES_USING_POINTER_EQUALITY"],"EOS":["EOS_BAD_END_OF_STREAM_CHECK"],"Eq":["EQ_ALWAYS_FALSE","EQ_ALWAYS_TRUE","EQ_COMPARING_CLASS_NAMES","EQ_DONT_DEFINE_EQUALS_FOR_ENUM","EQ_OTHER_NO_OBJECT","EQ_OTHER_USE_OBJECT","EQ_OVERRIDING_EQUALS_NOT_SYMMETRIC","EQ_SELF_USE_OBJECT"],"FB":["FB_MISSING_EXPECTED_WARNING","FB_UNEXPECTED_WARNING"],"FE":["FE_TEST_IF_EQUAL_TO_NOT_A_NUMBER"],"FL":["FL_FLOATS_AS_LOOP_COUNTERS","FL_MATH_USING_FLOAT_PRECISION"],"GC":["GC_UNRELATED_TYPES"],"HE":["HE_SIGNATURE_DECLARES_HASHING_OF_UNHASHABLE_CLASS","HE_USE_OF_UNHASHABLE_CLASS"],"HSM":["HSM_HIDING_METHOD"],"IAOM":["IAOM_DO_NOT_INCREASE_METHOD_ACCESSIBILITY"],"ICAST":["ICAST_INT_2_LONG_AS_INSTANT","ICAST_INT_CAST_TO_DOUBLE_PASSED_TO_CEIL","ICAST_INT_CAST_TO_FLOAT_PASSED_TO_ROUND"],"IJU":["IJU_ASSERT_METHOD_INVOKED_FROM_RUN_METHOD","IJU_BAD_SUITE_METHOD","IJU_NO_TESTS","IJU_SETUP_NO_SUPER","IJU_SUITE_NOT_STATIC","IJU_TEARDOWN_NO_SUPER"],"IL":["IL_CONTAINER_ADDED_TO_ITSELF","IL_INFINITE_LOOP","IL_INFINITE_RECURSIVE_LOOP"],"IM":["IM_MULTIPLYING_RESULT_OF_IREM"],"INT":["INT_BAD_COMPARISON_WITH_INT_VALUE","INT_BAD_COMPARISON_WITH_NONNEGATIVE_VALUE","INT_BAD_COMPARISON_WITH_SIGNED_BYTE"],"IO":["IO_APPENDING_TO_OBJECT_OUTPUT_STREAM"],"IP":["IP_PARAMETER_IS_DEAD_BUT_OVERWRITTEN"],"MF":["MF_CLASS_MASKS_FIELD","MF_METHOD_MASKS_FIELD"],"NP":["NP_ALWAYS_NULL","NP_ALWAYS_NULL_EXCEPTION","NP_ARGUMENT_MIGHT_BE_NULL","NP_CLOSING_NULL","NP_GUARANTEED_DEREF","NP_GUARANTEED_DEREF_ON_EXCEPTION_PATH","NP_NONNULL_FIELD_NOT_INITIALIZED_IN_CONSTRUCTOR","NP_NONNULL_PARAM_VIOLATION","NP_NONNULL_RETURN_VIOLATION","NP_NULL_INSTANCEOF","NP_NULL_ON_SOME_PATH","NP_NULL_ON_SOME_PATH_EXCEPTION","NP_NULL_PARAM_DEREF","NP_NULL_PARAM_DEREF_ALL_TARGETS_DANGEROUS","NP_NULL_PARAM_DEREF_NONVIRTUAL","NP_OPTIONAL_RETURN_NULL","NP_STORE_INTO_NONNULL_FIELD","NP_UNWRITTEN_FIELD"],"Nm":["NM_BAD_EQUAL","NM_LCASE_HASHCODE","NM_LCASE_TOSTRING","NM_METHOD_CONSTRUCTOR_CONFUSION","NM_VERY_CONFUSING","NM_WRONG_PACKAGE"],"QBA":["QBA_QUESTIONABLE_BOOLEAN_ASSIGNMENT"],"RANGE":["RANGE_ARRAY_INDEX","RANGE_ARRAY_LENGTH","RANGE_ARRAY_OFFSET","RANGE_STRING_INDEX"],"RC":["RC_REF_COMPARISON"],"RCN":["RCN_REDUNDANT_NULLCHECK_WOULD_HAVE_BEEN_A_NPE"],"RE":["RE_BAD_SYNTAX_FOR_REGULAR_EXPRESSION","RE_CANT_USE_FILE_SEPARATOR_AS_REGULAR_EXPRESSION","RE_POSSIBLE_UNINTENDED_PATTERN"],"RV":["RV_01_TO_INT","RV_ABSOLUTE_VALUE_OF_HASHCODE","RV_ABSOLUTE_VALUE_OF_RANDOM_INT","RV_CHECK_COMPARETO_FOR_SPECIFIC_RETURN_VALUE","RV_EXCEPTION_NOT_THROWN","RV_RETURN_VALUE_IGNORED"],"RpC":["RpC_REPEATED_CONDITIONAL_TEST"],"SA":["SA_FIELD_SELF_ASSIGNMENT","SA_FIELD_SELF_COMPARISON","SA_FIELD_SELF_COMPUTATION","SA_LOCAL_SELF_ASSIGNMENT_INSTEAD_OF_FIELD","SA_LOCAL_SELF_COMPARISON","SA_LOCAL_SELF_COMPUTATION"],"SF":["SF_DEAD_STORE_DUE_TO_SWITCH_FALLTHROUGH","SF_DEAD_STORE_DUE_TO_SWITCH_FALLTHROUGH_TO_THROW"],"SIC":["SIC_THREADLOCAL_DEADLY_EMBRACE"],"SING":["SING_SINGLETON_GETTER_NOT_SYNCHRONIZED","SING_SINGLETON_HAS_NONPRIVATE_CONSTRUCTOR","SING_SINGLETON_IMPLEMENTS_CLONEABLE","SING_SINGLETON_IMPLEMENTS_CLONE_METHOD","SING_SINGLETON_IMPLEMENTS_SERIALIZABLE","SING_SINGLETON_INDIRECTLY_IMPLEMENTS_CLONEABLE"],"SIO":["SIO_SUPERFLUOUS_INSTANCEOF"],"SQL":["SQL_BAD_PREPARED_STATEMENT_ACCESS","SQL_BAD_RESULTSET_ACCESS"],"STI":["STI_INTERRUPTED_ON_CURRENTTHREAD","STI_INTERRUPTED_ON_UNKNOWNTHREAD"],"Se":["SE_METHOD_MUST_BE_PRIVATE","SE_READ_RESOLVE_IS_STATIC"],"TQ":["TQ_ALWAYS_VALUE_USED_WHERE_NEVER_REQUIRED","TQ_COMPARING_VALUES_WITH_INCOMPATIBLE_TYPE_QUALIFIERS","TQ_MAYBE_SOURCE_VALUE_REACHES_ALWAYS_SINK","TQ_MAYBE_SOURCE_VALUE_REACHES_NEVER_SINK","TQ_NEVER_VALUE_USED_WHERE_ALWAYS_REQUIRED","TQ_UNKNOWN_VALUE_USED_WHERE_ALWAYS_STRICTLY_REQUIRED"],"UMAC":["UMAC_UNCALLABLE_METHOD_OF_ANONYMOUS_CLASS"],"UR":["UR_UNINIT_READ","UR_UNINIT_READ_CALLED_FROM_SUPER_CONSTRUCTOR"],"USELESS_STRING":["DMI_INVOKING_TOSTRING_ON_ANONYMOUS_ARRAY","DMI_INVOKING_TOSTRING_ON_ARRAY"],"UwF":["UWF_NULL_FIELD","UWF_UNWRITTEN_FIELD"],"VA":["VA_PRIMITIVE_ARRAY_PASSED_TO_OBJECT_VARARG"],"VR":["VR_UNRESOLVABLE_REFERENCE"]},"EXPERIMENTAL":{"LG":["LG_LOST_LOGGER_DUE_TO_WEAK_REFERENCE"],"OBL":["OBL_UNSATISFIED_OBLIGATION","OBL_UNSATISFIED_OBLIGATION_EXCEPTION_EDGE"],"SKIPPED":["SKIPPED_CLASS_TOO_BIG"],"TEST":["TESTING","TESTING1","TESTING2","TESTING3","UNKNOWN"]},"I18N":{"Dm":["DM_CONVERT_CASE","DM_DEFAULT_ENCODING"]},"MALICIOUS_CODE":{"DP":["DP_CREATE_CLASSLOADER_INSIDE_DO_PRIVILEGED","DP_DO_INSIDE_DO_PRIVILEGED"],"EI":["EI_EXPOSE_BUF","EI_EXPOSE_REP"],"EI2":["EI_EXPOSE_BUF2","EI_EXPOSE_REP2"],"FI":["FI_PUBLIC_SHOULD_BE_PROTECTED"],"MC":["MC_OVERRIDABLE_METHOD_CALL_IN_CLONE","MC_OVERRIDABLE_METHOD_CALL_IN_CONSTRUCTOR","MC_OVERRIDABLE_METHOD_CALL_IN_READ_OBJECT"],"MS":["EI_EXPOSE_STATIC_BUF2","EI_EXPOSE_STATIC_REP2","MS_CANNOT_BE_FINAL","MS_EXPOSE_BUF","MS_EXPOSE_REP","MS_FINAL_PKGPROTECT","MS_MUTABLE_ARRAY","MS_MUTABLE_COLLECTION","MS_MUTABLE_COLLECTION_PKGPROTECT","MS_MUTABLE_HASHTABLE","MS_OOI_PKGPROTECT","MS_PKGPROTECT","MS_SHOULD_BE_FINAL","MS_SHOULD_BE_REFACTORED_TO_BE_FINAL"],"PERM":["PERM_SUPER_NOT_CALLED_IN_GETPERMISSIONS"],"REFLC":["REFLC_REFLECTION_MAY_INCREASE_ACCESSIBILITY_OF_CLASS"],"REFLF":["REFLF_REFLECTION_MAY_INCREASE_ACCESSIBILITY_OF_FIELD"],"USC":["USC_POTENTIAL_SECURITY_CHECK_BASED_ON_UNTRUSTED_SOURCE"],"VSC":["VSC_VULNERABLE_SECURITY_CHECK_METHODS"]},"MT_CORRECTNESS":{"AT":["AT_NONATOMIC_64BIT_PRIMITIVE","AT_NONATOMIC_OPERATIONS_ON_SHARED_VARIABLE","AT_OPERATION_SEQUENCE_ON_CONCURRENT_ABSTRACTION","AT_STALE_THREAD_WRITE_OF_PRIMITIVE","AT_UNSAFE_RESOURCE_ACCESS_IN_THREAD"],"CWO":["CWO_CLOSED_WITHOUT_OPENED"],"DC":["DC_DOUBLECHECK","DC_PARTIALLY_CONSTRUCTED"],"DL":["DL_SYNCHRONIZATION_ON_BOOLEAN","DL_SYNCHRONIZATION_ON_BOXED_PRIMITIVE","DL_SYNCHRONIZATION_ON_INTERNED_STRING","DL_SYNCHRONIZATION_ON_SHARED_CONSTANT","DL_SYNCHRONIZATION_ON_UNSHARED_BOXED_PRIMITIVE"],"Dm":["DM_MONITOR_WAIT_ON_CONDITION","DM_USELESS_THREAD"],"ESync":["ESync_EMPTY_SYNC"],"IS":["IS2_INCONSISTENT_SYNC","IS_FIELD_NOT_GUARDED","IS_INCONSISTENT_SYNC"],"JLM":["JLM_JSR166_LOCK_MONITORENTER","JLM_JSR166_UTILCONCURRENT_MONITORENTER","JML_JSR166_CALLING_WAIT_RATHER_THAN_AWAIT"],"LI":["LI_LAZY_INIT_STATIC","LI_LAZY_INIT_UPDATE_STATIC"],"ML":["ML_SYNC_ON_FIELD_TO_GUARD_CHANGING_THAT_FIELD","ML_SYNC_ON_UPDATED_FIELD"],"MSF":["MSF_MUTABLE_SERVLET_FIELD"],"MWN":["MWN_MISMATCHED_NOTIFY","MWN_MISMATCHED_WAIT"],"NN":["NN_NAKED_NOTIFY"],"NP":["NP_SYNC_AND_NULL_CHECK_FIELD"],"No":["NO_NOTIFY_NOT_NOTIFYALL"],"RS":["RS_READOBJECT_SYNC"],"RV":["RV_RETURN_VALUE_OF_PUTIFABSENT_IGNORED"],"Ru":["RU_INVOKE_RUN"],"SC":["SC_START_IN_CTOR"],"SP":["SP_SPIN_ON_FIELD"],"SSD":["SSD_DO_NOT_USE_INSTANCE_LOCK_ON_SHARED_STATIC_DATA"],"STCAL":["STCAL_INVOKE_ON_STATIC_CALENDAR_INSTANCE","STCAL_INVOKE_ON_STATIC_DATE_FORMAT_INSTANCE","STCAL_STATIC_CALENDAR_INSTANCE","STCAL_STATIC_SIMPLE_DATE_FORMAT_INSTANCE"],"SWL":["SWL_SLEEP_WITH_LOCK_HELD"],"TLW":["TLW_TWO_LOCK_WAIT"],"UG":["UG_SYNC_SET_UNSYNC_GET"],"UL":["UL_UNRELEASED_LOCK","UL_UNRELEASED_LOCK_EXCEPTION_PATH"],"UW":["UW_UNCOND_WAIT"],"VO":["VO_VOLATILE_INCREMENT","VO_VOLATILE_REFERENCE_TO_ARRAY"],"WL":["WL_USING_GETCLASS_RATHER_THAN_CLASS_LITERAL"],"WS":["WS_WRITEOBJECT_SYNC"],"Wa":["WA_AWAIT_NOT_IN_LOOP","WA_NOT_IN_LOOP"]},"NOISE":{"NOISE":["NOISE_FIELD_REFERENCE","NOISE_METHOD_CALL","NOISE_NULL_DEREFERENCE","NOISE_OPERATION"]},"PERFORMANCE":{"Bx":["BX_BOXING_IMMEDIATELY_UNBOXED","BX_BOXING_IMMEDIATELY_UNBOXED_TO_PERFORM_COERCION","BX_UNBOXED_AND_COERCED_FOR_TERNARY_OPERATOR","BX_UNBOXING_IMMEDIATELY_REBOXED","DM_BOXED_PRIMITIVE_FOR_COMPARE","DM_BOXED_PRIMITIVE_FOR_PARSING","DM_BOXED_PRIMITIVE_TOSTRING","DM_FP_NUMBER_CTOR","DM_NUMBER_CTOR"],"Dm":["DMI_BLOCKING_METHODS_ON_URL","DMI_COLLECTION_OF_URLS","DM_BOOLEAN_CTOR","DM_GC","DM_NEW_FOR_GETCLASS","DM_NEXTINT_VIA_NEXTDOUBLE","DM_STRING_CTOR","DM_STRING_TOSTRING","DM_STRING_VOID_CTOR"],"HSC":["HSC_HUGE_SHARED_STRING_CONSTANT"],"IIL":["IIL_ELEMENTS_GET_LENGTH_IN_LOOP","IIL_PATTERN_COMPILE_IN_LOOP","IIL_PATTERN_COMPILE_IN_LOOP_INDIRECT","IIL_PREPARE_STATEMENT_IN_LOOP"],"IIO":["IIO_INEFFICIENT_INDEX_OF","IIO_INEFFICIENT_LAST_INDEX_OF"],"IMA":["IMA_INEFFICIENT_MEMBER_ACCESS"],"ITA":["ITA_INEFFICIENT_TO_ARRAY"],"SBSC":["SBSC_USE_STRINGBUFFER_CONCATENATION"],"SIC":["SIC_INNER_SHOULD_BE_STATIC","SIC_INNER_SHOULD_BE_STATIC_ANON","SIC_INNER_SHOULD_BE_STATIC_NEEDS_THIS"],"SS":["SS_SHOULD_BE_STATIC"],"UM":["UM_UNNECESSARY_MATH"],"UPM":["UPM_UNCALLED_PRIVATE_METHOD"],"UrF":["URF_UNREAD_FIELD"],"UuF":["UUF_UNUSED_FIELD"],"WMI":["WMI_WRONG_MAP_ITERATOR"]},"SECURITY":{"ASE":["ASE_ASSERTION_WITH_SIDE_EFFECT","ASE_ASSERTION_WITH_SIDE_EFFECT_METHOD"],"Dm":["DMI_CONSTANT_DB_PASSWORD","DMI_EMPTY_DB_PASSWORD"],"HRS":["HRS_REQUEST_PARAMETER_TO_COOKIE","HRS_REQUEST_PARAMETER_TO_HTTP_HEADER"],"PT":["PT_ABSOLUTE_PATH_TRAVERSAL","PT_RELATIVE_PATH_TRAVERSAL"],"SQL":["SQL_NONCONSTANT_STRING_PASSED_TO_EXECUTE","SQL_PREPARED_STATEMENT_GENERATED_FROM_NONCONSTANT_STRING"],"UNS":["UNS_UNSAFE_CALL"],"USBC":["USBC_UNSAFE_SYNCHRONIZATION_WITH_ACCESSIBLE_BACKING_COLLECTION","USBC_UNSAFE_SYNCHRONIZATION_WITH_BACKING_COLLECTION","USBC_UNSAFE_SYNCHRONIZATION_WITH_INHERITABLE_BACKING_COLLECTION"],"USO":["USO_UNSAFE_ACCESSIBLE_OBJECT_SYNCHRONIZATION","USO_UNSAFE_EXPOSED_OBJECT_SYNCHRONIZATION","USO_UNSAFE_INHERITABLE_OBJECT_SYNCHRONIZATION","USO_UNSAFE_METHOD_SYNCHRONIZATION","USO_UNSAFE_OBJECT_SYNCHRONIZATION","USO_UNSAFE_STATIC_METHOD_SYNCHRONIZATION"],"XSS":["XSS_REQUEST_PARAMETER_TO_JSP_WRITER","XSS_REQUEST_PARAMETER_TO_SEND_ERROR","XSS_REQUEST_PARAMETER_TO_SERVLET_WRITER"]},"STYLE":{"BC":["BC_BAD_CAST_TO_ABSTRACT_COLLECTION","BC_BAD_CAST_TO_CONCRETE_COLLECTION","BC_UNCONFIRMED_CAST","BC_UNCONFIRMED_CAST_OF_RETURN_VALUE","BC_VACUOUS_INSTANCEOF"],"BSHIFT":["ICAST_QUESTIONABLE_UNSIGNED_RIGHT_SHIFT"],"CAA":["CAA_COVARIANT_ARRAY_FIELD","CAA_COVARIANT_ARRAY_LOCAL","CAA_COVARIANT_ARRAY_RETURN"],"CD":["CD_CIRCULAR_DEPENDENCY"],"CI":["CI_CONFUSED_INHERITANCE"],"DB":["DB_DUPLICATE_BRANCHES","DB_DUPLICATE_SWITCH_CLAUSES"],"DCN":["DCN_NULLPOINTER_EXCEPTION"],"DLS":["DLS_DEAD_LOCAL_STORE","DLS_DEAD_LOCAL_STORE_IN_RETURN","DLS_DEAD_LOCAL_STORE_OF_NULL","DLS_DEAD_LOCAL_STORE_SHADOWS_FIELD"],"DMI":["DMI_HARDCODED_ABSOLUTE_FILENAME","DMI_MISLEADING_SUBSTRING","DMI_NONSERIALIZABLE_OBJECT_WRITTEN","DMI_USELESS_SUBSTRING"],"Dm":["DMI_THREAD_PASSED_WHERE_RUNNABLE_EXPECTED","DMI_UNSUPPORTED_METHOD"],"Eq":["EQ_DOESNT_OVERRIDE_EQUALS","EQ_UNUSUAL"],"FE":["FE_FLOATING_POINT_EQUALITY"],"IA":["IA_AMBIGUOUS_INVOCATION_OF_INHERITED_OR_OUTER_METHOD"],"IC":["IC_INIT_CIRCULARITY"],"ICAST":["ICAST_IDIV_CAST_TO_DOUBLE","ICAST_INTEGER_MULTIPLY_CAST_TO_LONG"],"IM":["IM_AVERAGE_COMPUTATION_COULD_OVERFLOW","IM_BAD_CHECK_FOR_ODD"],"INT":["INT_BAD_REM_BY_1","INT_VACUOUS_BIT_OPERATION","INT_VACUOUS_COMPARISON"],"MTIA":["MTIA_SUSPECT_SERVLET_INSTANCE_FIELD","MTIA_SUSPECT_STRUTS_INSTANCE_FIELD"],"NP":["NP_DEREFERENCE_OF_READLINE_VALUE","NP_IMMEDIATE_DEREFERENCE_OF_READLINE","NP_LOAD_OF_KNOWN_NULL_VALUE","NP_METHOD_PARAMETER_RELAXING_ANNOTATION","NP_METHOD_PARAMETER_TIGHTENS_ANNOTATION","NP_METHOD_RETURN_RELAXING_ANNOTATION","NP_NULL_ON_SOME_PATH_FROM_RETURN_VALUE","NP_NULL_ON_SOME_PATH_MIGHT_BE_INFEASIBLE","NP_PARAMETER_MUST_BE_NONNULL_BUT_MARKED_AS_NULLABLE","NP_UNWRITTEN_PUBLIC_OR_PROTECTED_FIELD"],"NS":["NS_DANGEROUS_NON_SHORT_CIRCUIT","NS_NON_SHORT_CIRCUIT"],"PS":["PS_PUBLIC_SEMAPHORES"],"PZLA":["PZLA_PREFER_ZERO_LENGTH_ARRAYS"],"QF":["QF_QUESTIONABLE_FOR_LOOP"],"RCN":["RCN_REDUNDANT_COMPARISON_OF_NULL_AND_NONNULL_VALUE","RCN_REDUNDANT_COMPARISON_TWO_NULL_VALUES","RCN_REDUNDANT_NULLCHECK_OF_NONNULL_VALUE","RCN_REDUNDANT_NULLCHECK_OF_NULL_VALUE"],"REC":["REC_CATCH_EXCEPTION"],"RI":["RI_REDUNDANT_INTERFACES"],"RV":["RV_CHECK_FOR_POSITIVE_INDEXOF","RV_DONT_JUST_NULL_CHECK_READLINE","RV_REM_OF_HASHCODE","RV_REM_OF_RANDOM_INT","RV_RETURN_VALUE_IGNORED_INFERRED","RV_RETURN_VALUE_IGNORED_NO_SIDE_EFFECT"],"SA":["SA_FIELD_DOUBLE_ASSIGNMENT","SA_LOCAL_DOUBLE_ASSIGNMENT","SA_LOCAL_SELF_ASSIGNMENT"],"SF":["SF_SWITCH_FALLTHROUGH","SF_SWITCH_NO_DEFAULT"],"ST":["ST_WRITE_TO_STATIC_FROM_INSTANCE_METHOD"],"Se":["SE_PRIVATE_READ_RESOLVE_NOT_INHERITED","SE_TRANSIENT_FIELD_OF_NONSERIALIZABLE_CLASS"],"TQ":["TQ_EXPLICIT_UNKNOWN_SOURCE_VALUE_REACHES_ALWAYS_SINK","TQ_EXPLICIT_UNKNOWN_SOURCE_VALUE_REACHES_NEVER_SINK"],"UC":["UC_USELESS_CONDITION","UC_USELESS_CONDITION_TYPE","UC_USELESS_OBJECT","UC_USELESS_OBJECT_STACK","UC_USELESS_VOID_METHOD"],"UCF":["UCF_USELESS_CONTROL_FLOW","UCF_USELESS_CONTROL_FLOW_NEXT_LINE"],"US":["US_USELESS_SUPPRESSION_ON_CLASS","US_USELESS_SUPPRESSION_ON_FIELD","US_USELESS_SUPPRESSION_ON_METHOD","US_USELESS_SUPPRESSION_ON_METHOD_PARAMETER","US_USELESS_SUPPRESSION_ON_PACKAGE"],"USM":["USM_USELESS_ABSTRACT_METHOD","USM_USELESS_SUBCLASS_METHOD"],"UrF":["URF_UNREAD_PUBLIC_OR_PROTECTED_FIELD"],"UuF":["UUF_UNUSED_PUBLIC_OR_PROTECTED_FIELD"],"UwF":["UWF_FIELD_NOT_INITIALIZED_IN_CONSTRUCTOR","UWF_UNWRITTEN_PUBLIC_OR_PROTECTED_FIELD"],"XFB":["XFB_XML_FACTORY_BYPASS"]}}');
;// CONCATENATED MODULE: ./src/report/patterns.ts

/** The patterns built into SpotBugs. Plugins add their own, so a name that is absent may still be real. */
const CORE_PATTERNS = new Map(Object.entries(patterns_namespaceObject).flatMap(([category, codes]) => Object.entries(codes).flatMap(([code, types]) => types.map((type) => [type, { code, category }]))));
function descriptionUrl(type, code, category) {
    const anchor = type.replace(/[^\w.-]/g, '');
    if (!CORE_PATTERNS.has(type)) {
        if (category === 'SECURITY' || code?.startsWith('SEC') === true) {
            return `https://find-sec-bugs.github.io/bugs.htm#${anchor}`;
        }
        if (isFromFbContrib(code))
            return `https://fb-contrib.sourceforge.net/bugdescriptions.html#${anchor}`;
    }
    return `https://spotbugs.readthedocs.io/en/latest/bugDescriptions.html#${anchor}`;
}
const CORE_CODES = new Set([...CORE_PATTERNS.values()].map(({ code }) => code));
/** A report does not name a pattern's plugin. A new pattern under a core code is taken for a core one. */
function isFromFbContrib(code) {
    return code !== undefined && !CORE_CODES.has(code);
}

;// CONCATENATED MODULE: ./src/workspace/paths.ts
/** Paths here are relative and use forward slashes; '' is the top folder. */
/** As a file's name, standard input or output. */
const STANDARD_STREAM = '-';
function toSlashes(path) {
    return path.replaceAll('\\', '/');
}
function isUnder(path, folder) {
    return folder === '' || path.startsWith(`${folder}/`);
}
/** Whether `tail` is the last whole segments of `path`. */
function endsWithPath(path, tail) {
    return path.endsWith(tail) && (path.length === tail.length || path[path.length - tail.length - 1] === '/');
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** A file's name without its extension. */
function stemOf(path) {
    return baseName(path).replace(/\.\w+$/, '');
}
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
/** The folder and each one above it, ending with the top. */
function foldersUp(folder) {
    return folder === '' ? [''] : [folder, ...foldersUp(folderOf(folder))];
}
function joinPath(folder, name) {
    return folder === '' ? name : `${folder}/${name}`;
}
/** The module whose build wrote a report: the folder above its `target` or `build`. */
function moduleOfReport(report) {
    const match = /^(?:(.*)\/)?(?:target|build)\//.exec(report);
    return match ? (match[1] ?? '') : folderOf(report);
}
/** The module that holds a source, by the usual layout. */
function moduleOfSource(path) {
    return /^(.*?)(?:^|\/)(?:src|target|build)(?:\/|$)/.exec(path)?.[1];
}
/** Such as `main` or `test`; '' outside the usual layout. */
function sourceSetOf(path) {
    return /(?:^|\/)src\/([^/]+)/.exec(path)?.[1] ?? '';
}
/** A package called `build`, below `src`, is not build output. */
function isInBuildOutput(path) {
    return /(?:^|\/)(?:target|build|out|bin|\.gradle|\.m2|bazel-[^/]+)\//.test(path.replace(/(^|\/)src\/.*/, '$1'));
}
/** For use in a URL. The round trip through UTF-8 replaces lone surrogates, which cannot be encoded. */
function encodePath(path) {
    return path
        .split('/')
        .map((segment) => encodeURIComponent(Buffer.from(segment).toString()))
        .join('/');
}

;// CONCATENATED MODULE: ./src/sources/source-file.ts


const EXTENSIONS = ['java', 'kt', 'groovy', 'scala'];
const SOURCE_FILE = /\.(?:java|kt|groovy|scala)$/;
/** The file that a bug is shown in. */
function sourceFileOf(bug) {
    const file = primaryLine(bug)?.file;
    if (file?.name !== undefined)
        return file;
    const className = file?.className ?? primaryClassName(bug);
    const others = [...bug.lines, primary(bug.classes)?.source].map((line) => line?.file);
    const named = others.find((other) => other?.className === className && other.name !== undefined);
    return named ?? file ?? fileOfClass(className);
}
function fileOfClass(className) {
    return { className, name: undefined, hint: undefined };
}
/** The names that a source file may have: the one in the report, else those that its class suggests. */
function possibleNames({ name, className }) {
    if (name !== undefined)
        return [baseName(toSlashes(name))];
    const outer = simpleName(topLevelClass(className));
    return [
        ...EXTENSIONS.map((extension) => `${outer}.${extension}`),
        ...(outer.endsWith('Kt') ? [`${outer.slice(0, -2)}.kt`] : []),
    ];
}
/** The name of every file that the bugs may be in. */
function wantedNames(bugs) {
    const files = new Set();
    for (const bug of bugs) {
        files.add(sourceFileOf(bug));
        for (const { file } of bug.lines)
            files.add(file);
    }
    return new Set([...files].flatMap(possibleNames));
}

;// CONCATENATED MODULE: ./src/render/describe.ts





const QUALIFIED = /(?<![\w$./"'])(?:[a-z_][\w]*\.)+(?=([A-Z][\w$]*))/g;
/** What is wrong, in the report's words if it has any. */
function messageOfBug(bug) {
    return bug.message ?? `${describe_headlineOf(bug)} in ${whereInCode(bug)}`;
}
/** The same without the packages of the classes that it names, unless only they tell two classes apart. */
function describe_plainMessage(bug) {
    const message = messageOfBug(bug);
    const members = [...bug.classes, ...bug.methods, ...bug.fields];
    const types = [
        ...members.map(({ signature }) => signature),
        ...bug.types.map(({ descriptor }) => descriptor),
    ].flatMap(typeNames);
    const packages = new Set([...members.map(({ className }) => className), ...types].map((name) => `${packageOf(name)}.`));
    const bySimpleName = groupBy(message.matchAll(QUALIFIED), ([, name]) => name);
    const ambiguous = new Set([...bySimpleName]
        .filter(([, uses]) => new Set(uses.map(([prefix]) => prefix)).size > 1)
        .map(([name]) => name));
    return message.replace(QUALIFIED, (prefix, name) => (packages.has(prefix) || /^javax?\./.test(prefix)) && !ambiguous.has(name) ? '' : prefix);
}
/** A few words for the pattern: `NP_NULL_ON_SOME_PATH` alone gives "Null on some path". */
function describe_headlineOf({ shortMessage, type, code }) {
    if (shortMessage !== undefined)
        return shortMessage;
    const [first = '', ...rest] = type.split('_');
    const startsWithCode = rest.length > 0 && code !== undefined && first.toUpperCase().startsWith(code.toUpperCase());
    const words = (startsWithCode ? rest : [first, ...rest]).join(' ').toLowerCase();
    return words.charAt(0).toUpperCase() + words.slice(1);
}
function whereInCode(bug) {
    const className = primaryClassName(bug);
    const method = primary(bug.methods);
    const field = primary(bug.fields);
    const local = bug.locals.find((name) => name !== '?');
    const details = [field && `field ${field.name}`, local && `variable ${local}`].filter(Boolean).join(', ');
    let place = className || 'an unknown class';
    if (method) {
        const parameters = `(${typeNames(method.signature).slice(0, -1).map(simpleName).join(', ')})`;
        if (method.name === '<clinit>')
            place = `the static initializer of ${method.className}`;
        else {
            place =
                method.name === '<init>'
                    ? `new ${method.className}${parameters}`
                    : `${method.className}.${method.name}${parameters}`;
        }
    }
    return details === '' ? place : `${place} (${details})`;
}
function describe_factsOf(bug) {
    const confidence = confidenceOf(bug);
    return [
        bug.category,
        confidence && `${confidence} confidence`,
        bug.rank === undefined ? undefined : `rank ${bug.rank}`,
        bug.cwe === undefined ? undefined : `CWE-${bug.cwe}`,
    ].filter((fact) => fact !== undefined);
}
function describe_helpUrl({ type, code, category }) {
    return descriptionUrl(type, code, category);
}
/** The repository path, or for a source that was not found, its path from the package's first folder. */
function bestPath({ at, source, bug }) {
    const path = at?.path ?? source.path;
    if (path !== undefined)
        return path;
    const file = sourceFileOf(bug);
    return file.className === '' && file.name === undefined
        ? bug.report.name
        : packagePath(file.className, possibleNames(file)[0] ?? '');
}
function bestLine({ at, bug }) {
    return at?.line ?? primaryStartLine(bug);
}
/** `path:line` in the analysed code. */
function locationOf(shown, nameOf = (path) => path) {
    const line = bestLine(shown);
    const isFound = (shown.at ?? shown.source).path !== undefined;
    return `${isFound ? nameOf(bestPath(shown)) : bestPath(shown)}${line === undefined ? '' : `:${line}`}`;
}

;// CONCATENATED MODULE: ./src/sources/compiled-elsewhere.ts


const PAGE_FILE = /\.(?:jsp[xf]?|tag[xf]?)$/;
/** Kotlin copies a class into each caller of an inline function: `Shop$stop$$inlined$later$1`. */
function inlinedCaller(className) {
    const at = className.indexOf('$$inlined$');
    if (at < 0)
        return undefined;
    const names = simpleName(className.slice(0, at)).split('$');
    const firstMember = names.findIndex((name, index) => index > 0 && !/^[A-Z]/.test(name));
    const classes = names.slice(0, firstMember < 0 ? Math.max(1, names.length - 1) : firstMember);
    return {
        className: [packageOf(className), classes.join('$')].filter(Boolean).join('.'),
        method: names[classes.length] ?? '',
    };
}
function isPageClass(className) {
    return /_(?:jspx?|tagx?)(?:\$|$)/.test(className);
}
/** Jasper writes a symbol as `_002d` and a dot as `_`, and pads some names, so only letters and digits count. */
function letters(name) {
    return name
        .replace(/_(00[\da-f]{2})/g, (_whole, hex) => String.fromCharCode(parseInt(hex, 16)))
        .replace(/[^\p{L}\p{N}]/gu, '');
}
/** A key that a page's file name shares with the name of its class. */
function pageKey(name) {
    return letters(name.replace(/\$.*/, ''));
}
/** Of the pages with the class's name, those whose folders best fit its package. */
function pagesOf(className, sameName) {
    const wanted = packageOf(className).split('.').map(letters).reverse();
    const fit = (path) => {
        const folders = folderOf(path).split('/').reverse();
        const shared = folders.findIndex((folder, index) => letters(folder) !== wanted[index]);
        // Of two pages that fit as far, the one whose path ends there in the web folder is meant.
        const isWhole = /^(?:webapp|WebContent|web|resources|tags)$/.test(folders[shared] ?? 'web');
        return (shared < 0 ? folders.length : shared) * 2 + Number(isWhole);
    };
    const pages = sameName.filter((path) => !isInBuildOutput(path));
    const best = pages.reduce((most, path) => Math.max(most, fit(path)), 0);
    return pages.filter((path) => fit(path) === best);
}
/** Whether a changed page is compiled into this one: a fragment may be a prelude of every page. */
function mayBeIncluded(changed, pageText) {
    return (/\.(?:jspf|tagf)$/.test(changed) ||
        (/<(?:%@\s*|jsp:directive\.)include/.test(pageText) && pageText.includes(baseName(changed))));
}

;// CONCATENATED MODULE: ./src/sources/marks.ts



/** The bug's own numbered lines, the primary one first. A copy of its method's range is not one. */
function statementsOf(bug) {
    const main = primaryLine(bug);
    const range = primary(bug.methods)?.source;
    const isCopy = ({ start, end, offset }) => end > start && start === range?.start && end === range.end && offset <= 0;
    // SpotBugs puts a method that is missing, such as equals, on line 1.
    const isMadeUp = ({ start, offset }) => start === 1 &&
        primary(bug.classes)?.source?.start !== 1 &&
        (offset === 0 || bug.type === 'EQ_DOESNT_OVERRIDE_EQUALS');
    const own = bug.lines.filter((line) => !line.synthetic && line.start >= 1 && !isCopy(line) && !isMadeUp(line));
    return own[0] === main || !own.some((line) => line === main)
        ? own
        : [main, ...own.filter((line) => line !== main)];
}
function isInOwnFile(line, bug) {
    const { name } = sourceFileOf(bug);
    return (line.file.name ?? name) === name;
}
/** Kotlin numbers inlined code past the end of the file. */
function isInlinedLine(line, bug, path, code) {
    if (!path.endsWith('.kt'))
        return false;
    const { length } = code.linesOf(path);
    return line > length && ((primary(bug.methods) ?? primary(bug.classes))?.source?.start ?? -1) <= length;
}
/** The declarations that a bug is about, as far as the source has them. */
function subjectsOf(bug, outline) {
    const { className } = sourceFileOf(bug);
    const caller = inlinedCaller(className);
    if (caller) {
        const [method, second] = outline.overloads(caller.className, caller.method);
        const member = second ? undefined : (method ?? outline.fieldOf(caller.className, caller.method));
        return { class: outline.classOf(caller.className), method: member, field: undefined };
    }
    const method = primary(bug.methods);
    const field = primary(bug.fields) ?? fieldInMessage(bug);
    const classLine = primary(bug.classes)?.source?.start ?? primaryLine(bug)?.start;
    const isHere = (owner) => topLevelClass(owner) === topLevelClass(className);
    return {
        class: outline.classOf(className, classLine),
        method: method && isHere(method.className) ? outline.methodOf(method) : undefined,
        field: field && isHere(field.className) ? outline.fieldOf(field.className, field.name, classLine) : undefined,
    };
}
/** The one line on which to mark a bug when nothing says that another changed. GitHub shows a range at its end. */
function markOf(bug, { path, via }, code) {
    if (via === 'page')
        return 1;
    const isUsable = (line) => via !== 'inlined' &&
        line !== undefined &&
        line.start >= 1 &&
        isInOwnFile(line, bug) &&
        !isInlinedLine(line.start, bug, path, code);
    const startOf = (line) => isUsable(line) ? line.start : undefined;
    const statement = statementsOf(bug).find(isUsable)?.start;
    const classStart = startOf(primary(bug.classes)?.source);
    // A record's accessors and constructor have the line of its header, which is the first of the class.
    const mayBeComponent = bug.fields.length > 0 && statement === classStart;
    if (statement !== undefined && !mayBeComponent)
        return statement;
    const outline = code.outlineOf(path);
    const { class: owner, method, field } = subjectsOf(bug, outline);
    if (statement !== undefined) {
        return field && owner && field.line <= owner.headerEnd && statement <= owner.headerEnd
            ? field.line
            : statement;
    }
    const [hasMethod, hasField] = [bug.methods.length > 0, bug.fields.length > 0];
    return (method?.line ??
        (hasMethod ? startOf(primary(bug.methods)?.source) : undefined) ??
        field?.line ??
        (hasField ? startOf(primaryLine(bug)) : undefined) ??
        owner?.line ??
        classStart ??
        startOf(bug.lines[0]) ??
        outline.classOf(topLevelClass(sourceFileOf(bug).className))?.line ??
        1);
}
/** xdocs names a field only in the message, as `a.B.field`. */
function fieldInMessage(bug) {
    const className = bug.classes[0]?.className;
    if (bug.report.format !== 'xdocs' || className === undefined)
        return undefined;
    const name = /^[\p{L}\d_$]+(?![\p{L}\d_$(])/u.exec(bug.message?.split(`${className}.`)[1] ?? '')?.[0];
    return name === undefined ? undefined : { className, name };
}

;// CONCATENATED MODULE: ./src/render/story.ts






const MEANINGS = new Map(Object.entries({
    ANOTHER_INSTANCE: 'the same bug again',
    NULL_VALUE: 'the value becomes null',
    KNOWN_NULL: 'the value is null',
    NULL_CHECKED: 'the value is checked for null',
    DEREF: 'the value is dereferenced',
    RETURNED: 'the value is returned',
    INVOKED: 'the call is made',
    STORED: 'the value is stored',
    LAST_CHANGE: 'the value last changes',
    LOOP_BOTTOM: 'the loop ends',
    UNSYNC_ACCESS: 'an access without the lock',
    SYNC_ACCESS: 'an access under the lock',
    VALUE_SOURCE: 'the value comes from here',
    VALUE_SINK: 'the value ends up here',
    VALUE_DOOMED: 'from here on it is bound to fail',
    GENERATED_AT: 'the value is made',
    CALLED_FROM_SUPERCLASS_AT: "the superclass's constructor calls it",
    FIELD_SET_TOO_LATE_AT: 'the field is set only here',
    OBLIGATION_CREATED: 'the resource is opened',
    OBLIGATION_CREATED_BY_WILLCLOSE_PARAMETER: 'the resource is handed over to be closed',
    PATH_CONTINUES: 'the path goes on',
    LOCK_OBTAINED_AT: 'the lock is taken',
}));
const MAX_LEAD = 300;
const MAX_DESCRIPTION = 4000;
/** A bug's lines other than the marked one, in the analysed code, with what each means. */
function relatedLines({ bug, source, at }, { code, locator }, limit) {
    const statements = source.path === undefined || source.via === 'direct' || source.via === 'relocated'
        ? statementsOf(bug)
        : [];
    const isFolded = statements.some(({ role }) => role === REPEAT_ROLE);
    const all = statements.flatMap(({ file, start, role = '' }, index) => {
        const path = file === statements[0]?.file ? source.path : locator.locate(file, bug.report).path;
        if (path === undefined ||
            (path === at?.path && start === at.line) ||
            isInlinedLine(start, bug, path, code)) {
            return [];
        }
        const key = role.replace(/^SOURCE_LINE_/, '');
        const plain = index > 0 ? 'also involved' : isFolded ? 'the same bug again' : 'the bug shows here';
        return [
            {
                path,
                line: start,
                meaning: MEANINGS.get(key) ?? (text_shorten(key, 80).replaceAll('_', ' ').toLowerCase() || plain),
            },
        ];
    });
    const lines = uniqueBy(all, ({ path, line }) => `${path}:${line}`);
    return { lines: lines.slice(0, limit), more: Math.max(0, lines.length - limit) };
}
/** As text for a reader who is at the marked line. `shown` moves a line to the commit that they see. */
function story_storyOf(survivor, sources, shown = (place) => place) {
    const { lines, more } = relatedLines(survivor, sources, 8);
    const { repeat, at } = survivor;
    return [
        ...lines.flatMap((related) => {
            const place = shown(related);
            return place
                ? [
                    `${related.path === at?.path ? 'Line ' : `${baseName(place.path)}:`}${place.line}: ${related.meaning}`,
                ]
                : [];
        }),
        ...(more > 0 ? [`And ${plural(more, 'more line')}`] : []),
        ...(repeat
            ? [
                `The baseline knows ${plural(repeat.known, 'occurrence')} of it, and there are now ${repeat.known + repeat.newLines.length}.`,
            ]
            : []),
    ];
}
const descriptions = new WeakMap();
/** The pattern's description from the bug's own report, as plain text. */
function story_descriptionOf({ report, type }) {
    const own = descriptions.get(report) ?? new Map();
    descriptions.set(report, own);
    if (!own.has(type))
        own.set(type, split(toPlainText(report.descriptions.get(type) ?? '')));
    return own.get(type);
}
function toPlainText(html) {
    const text = html
        .slice(0, MAX_DESCRIPTION * 4)
        .replace(/\s+/g, ' ')
        .replace(/<\/?(?:p|br|pre|li|ul|ol|div|h\d|tr|blockquote)\b[^<>]*>/gi, '\n')
        .replace(/<\/?[a-z][^<>]*>/gi, '')
        .replaceAll('&nbsp;', ' ');
    const paragraphs = unescapeXml(text)
        .split('\n')
        .map((paragraph) => paragraph.replace(/[\s\p{C}]+/gu, ' ').trim());
    return text_shorten(paragraphs.filter(Boolean).join('\n'), MAX_DESCRIPTION);
}
function split(text) {
    if (text === '')
        return undefined;
    const [paragraph = ''] = text.split('\n', 1);
    const sentences = paragraph.length <= MAX_LEAD ? paragraph : /^.*[.!?](?= [A-Z])/.exec(paragraph.slice(0, MAX_LEAD))?.[0];
    return sentences
        ? { lead: sentences, rest: text.slice(sentences.length).trim() }
        : { lead: text_shorten(paragraph, MAX_LEAD), rest: text };
}

;// CONCATENATED MODULE: ./src/render/annotations.ts






const annotations_LEVELS = (/* unused pure expression or super */ null && (['failure', 'warning', 'notice']));
const MAX_TITLE = 255;
/** Leaves room for the rest within a workflow command's 4,096 characters. */
const MAX_MESSAGE = 2000;
const MAX_LISTED_BUGS = 20;
/** GitHub takes 64 KB of details, and a UTF-16 unit is at most three bytes. */
const MAX_SNIPPET = 20_000;
/** The first `limit` annotations, worst first, and how many there are in all. */
function annotationsOf(result, limit) {
    const { gate, remarks, survivors, sources } = result;
    const snippetOf = snippetWriter(result.findings);
    const forRemark = (remark, place, level) => ({
        ...place,
        level,
        title: remark.title,
        message: [shorten(remark.message, MAX_MESSAGE), ...listBugs(remark.bugs)].join('\n'),
        snippet: undefined,
    });
    const forBug = (survivor, place, level) => {
        const { bug, keptBecause } = survivor;
        const snippet = snippetOf(bug);
        const paragraphs = [
            [
                shorten(plainMessage(bug), MAX_MESSAGE),
                ...storyOf(survivor, sources, (related) => sources.head.shownAt(related)),
            ],
            [descriptionOf(bug)?.lead ?? ''],
            [
                shorten([bug.type, ...factsOf(bug)].join(' · '), 400),
                shorten(helpUrl(bug), 400),
                ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
            ],
        ];
        return {
            ...place,
            level,
            title: shorten(`${bug.type}: ${headlineOf(bug)}`.replace(/\s+/g, ' ').replace(BIDIRECTIONAL, ''), MAX_TITLE),
            message: paragraphs
                .map((lines) => lines.join('\n'))
                .filter(Boolean)
                .join('\n\n')
                .replace(BIDIRECTIONAL, ''),
            snippet: snippet.length <= MAX_SNIPPET ? snippet : undefined,
        };
    };
    const annotations = [];
    let available = 0;
    const add = (items, level, levelOfItem, write) => {
        for (const item of items) {
            const { shownAt } = item;
            if (shownAt && levelOfItem(item, gate) === level && available++ < limit) {
                annotations.push({ level, write: () => write(item, shownAt, level) });
            }
        }
    };
    for (const level of annotations_LEVELS) {
        add(remarks, level, remarkLevel, forRemark);
        add(survivors, level, levelOf, forBug);
    }
    return { annotations, available };
}
function listBugs(bugs) {
    const lines = bugs
        .slice(0, MAX_LISTED_BUGS)
        .map((located) => text_shorten(`- ${located.bug.type} at ${locationOf(located)}`, 500));
    const rest = bugs.length - lines.length;
    return rest > 0 ? [...lines, `- and ${formatNumber(rest)} more`] : lines;
}

;// CONCATENATED MODULE: ./src/render/verdict.ts




function verdict_levelOf({ blocking, bug }, gate) {
    if (blocking && gate.conclusion === 'failure' && gate.violations.includes('bugs'))
        return 'failure';
    return blocking || confidenceOf(bug) === 'high' ? 'warning' : 'notice';
}
function verdict_remarkLevel({ isViolation }, gate) {
    return isViolation && gate.conclusion === 'failure' ? 'failure' : 'warning';
}
function violationsOf({ gate, counts, remarks, audit }) {
    const phrases = {
        bugs: plural(counts.blocking, 'blocking bug'),
        incomplete: 'incomplete evidence',
        'filter-problems': plural(countWhere(remarks, ({ topic }) => topic === 'problem'), 'filter problem'),
        'unused-rules': plural(rulesToTend(audit).length, 'unused filter rule'),
    };
    return gate.violations.map((violation) => phrases[violation]).join(', ');
}
function headline(result) {
    const { isIncomplete, violations } = result.gate;
    return `${outcomeOf(result)}${isIncomplete && !violations.includes('incomplete') ? ', but the evidence is incomplete' : ''}`;
}
function outcomeOf(result) {
    const { gate, counts, reports } = result;
    if (gate.conclusion === 'failure')
        return `Failed: ${violationsOf(result)}`;
    if (reports.length === 0)
        return 'No reports found, so nothing was checked';
    if (gate.violations.length > 0)
        return `Not enforced: ${violationsOf(result)}`;
    if (counts.surviving === 0)
        return counts.total === 0 ? 'Passed: no bugs found' : 'Passed: no bugs left';
    return `Passed: ${plural(counts.surviving, 'bug')}, ${counts.blocking === 0 ? 'none' : formatNumber(counts.blocking)} blocking`;
}
/** The verdict with its counts, in one line. */
function verdictLine(result) {
    const { counts } = result;
    const steps = ['suppressed', 'baselined', 'out-of-scope', 'surviving']
        .filter((step) => counts[step] > 0)
        .map((step) => `${formatNumber(counts[step])} ${step.replaceAll('-', ' ')}`);
    return `${headline(result)}${counts.total === 0 ? '' : ` (${formatNumber(counts.total)} found: ${steps.join(', ')})`}`;
}
function reasonForVerdict({ gate, counts, basis, reports }) {
    const { failConfidence, failRank, maxBugs } = basis;
    const conditions = [
        failConfidence !== 'low' &&
            `${failConfidence} confidence${failConfidence === 'medium' ? ' or higher' : ''}`,
        failRank < 20 && `rank ${failRank} or scarier`,
    ].filter(Boolean);
    const blocks = conditions.length === 0 ? 'Every surviving bug blocks' : `A bug blocks at ${conditions.join(' and ')}`;
    return [
        reports.length === 0 && `if-no-reports is ${basis.ifNoReports}.`,
        counts.surviving > 0 &&
            `${blocks}, and the gate allows ${maxBugs === 0 ? 'none' : `up to ${formatNumber(maxBugs)}`}.`,
        counts.surviving === 0 && reports.length > 0 && `No bug survives in ${plural(reports.length, 'report')}.`,
        basis.scope !== 'all' && `Only ${basis.scope.replace('-', ' ')} count.`,
        basis.filterFrom === 'base' && 'Where there is a base branch, its filters decide.',
        gate.violations.includes('incomplete') && 'if-incomplete is error.',
        gate.violations.includes('filter-problems') && 'filter-problems is error.',
        gate.violations.includes('unused-rules') && 'unused-rules is error.',
        gate.violations.length > 0 &&
            gate.conclusion !== 'failure' &&
            'This would fail, but fail-on-violation is false.',
    ]
        .filter(Boolean)
        .join(' ');
}
function preAppliedAdvice(file) {
    return (`The build has probably applied ${file} already, so its rules find nothing to match and cannot be audited. ` +
        'For an unfiltered report, leave it out of the build in CI; findbugs-filter init shows how.');
}

;// CONCATENATED MODULE: ./src/render/terminal.ts








const COLOURS = { failure: 31, warning: 33, notice: 36, neutral: 33, success: 32, bold: 1, faint: 2 };
const LABELS = { failure: 'error', warning: 'warning', notice: 'note' };
const MAX_QUOTED = 160;
const MAX_LISTED_RULES = 10;
const inColour = (style, text) => `\x1b[${COLOURS[style]}m${text}\x1b[0m`;
const noColour = (_style, text) => text;
function remarkDiagnostics({ remarks, gate }) {
    return remarks.map((remark) => ({
        location: `${remark.file}:${remark.line}`,
        level: verdict_remarkLevel(remark, gate),
        message: `${remark.message} [${remark.kind}]`,
        details: listBugs(remark.bugs),
    }));
}
/** The remarks on filters, then the surviving bugs, worst first. */
function* diagnosticsOf(result) {
    const { survivors, gate, sources } = result;
    yield* remarkDiagnostics(result);
    for (const survivor of survivors) {
        const { bug } = survivor;
        yield {
            location: locationOf(survivor, (path) => sources.repository.nameOf(path)),
            level: verdict_levelOf(survivor, gate),
            message: `${messageOfBug(bug)} [${[bug.type, ...describe_factsOf(bug)].join(', ')}]${survivor.shownAt ? '' : ` (${survivor.unplaced})`}`,
        };
    }
}
function compilerStyle({ location, level, message, details = [] }, paint) {
    const head = `${paint('bold', `${plainLine(location)}:`)} ${paint(level, `${LABELS[level]}:`)} ${plainLine(message)}`;
    return [head, ...details.map((detail) => `    ${plainLine(detail)}`)].join('\n');
}
/** For a person at a terminal: file by file, the worst file first, with each bug's line of source. */
function* groupedByFile({ survivors, gate, sources }, paint) {
    const byLine = (a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0) || collections_compareText(a.bug.type, b.bug.type);
    for (const [path, own] of groupBy(survivors, bestPath)) {
        own.sort(byLine);
        const width = String(bestLine(own.at(-1)) ?? '').length;
        const margin = ' '.repeat(width + 4);
        yield `\n${paint('bold', plainLine(own[0]?.at ? sources.repository.nameOf(path) : path))}`;
        for (const survivor of own) {
            const { bug, at, keptBecause } = survivor;
            const level = verdict_levelOf(survivor, gate);
            const quoted = at && sources.code.linesOf(at.path)[at.line - 1]?.trim();
            const asides = [
                ...story_storyOf(survivor, sources),
                ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
                ...(survivor.shownAt ? [] : [`Not placed: ${survivor.unplaced}.`]),
                [bug.type, ...describe_factsOf(bug)].join(' · '),
            ];
            yield [
                `  ${String(bestLine(survivor) ?? '').padStart(width)}  ${paint(level, `${LABELS[level]}:`)} ${plainLine(describe_plainMessage(bug))}`,
                ...(quoted ? [`${margin}${paint('faint', '│')} ${plainLine(text_shorten(quoted, MAX_QUOTED))}`] : []),
                ...asides.map((aside) => margin + paint('faint', plainLine(aside))),
            ].join('\n');
        }
    }
}
function closingLines(result, paint) {
    const { audit, counts, gate, basis, newlyBaselined } = result;
    const idle = (kind, noun, rest = '') => {
        const rules = (kind === 'unanalysed' ? audit.unused : basis.unusedRules === 'summary' ? rulesToTend(audit) : []).filter((own) => own.kind === kind);
        const places = rules.slice(0, MAX_LISTED_RULES).map(({ rule }) => `${rule.file}:${rule.line}`);
        return rules.length === 0
            ? []
            : [
                `${plural(rules.length, noun)}${rest}: ${places.join(', ')}${rules.length > places.length ? ', …' : ''}`,
            ];
    };
    const remarks = [
        ...audit.preApplied.map(({ file }) => preAppliedAdvice(file)),
        ...idle('dead', 'unused rule'),
        ...idle('near-miss', 'rule', ' to mend (--unused-rules warn says how)'),
        ...idle('unanalysed', 'rule', ' for code that was not analysed'),
        ...(newlyBaselined.length > 0
            ? [
                `${plural(newlyBaselined.length, 'bug')} newly baselined by this change:`,
                ...listBugs(newlyBaselined),
            ]
            : []),
        ...(counts.fixed > 0 ? [`${plural(counts.fixed, 'baseline bug')} fixed.`] : []),
    ];
    return [...remarks.map(plainLine), paint(gate.conclusion, verdictLine(result)), reasonForVerdict(result)];
}

;// CONCATENATED MODULE: ./src/cli/console.ts


/** Results go to standard output, and everything about the run to standard error. */
class Console {
    host;
    paint;
    paintAside;
    constructor(host) {
        this.host = host;
        const { NO_COLOR, FORCE_COLOR, TERM } = host.env;
        const painterFor = ({ isTTY }) => {
            if (FORCE_COLOR)
                return FORCE_COLOR === '0' ? noColour : inColour;
            return isTTY && !NO_COLOR && TERM !== 'dumb' ? inColour : noColour;
        };
        this.paint = painterFor(host.stdout);
        this.paintAside = painterFor(host.stderr);
    }
    /** For when standard output carries an export. */
    aside() {
        const { stderr, env } = this.host;
        return new Console({ stdout: stderr, stderr, env, cwd: () => this.host.cwd() });
    }
    /** `text` must be safe already. */
    print(text) {
        this.host.stdout.write(`${text}\n`);
    }
    /** Tabs stay, as they may indent a file's lines. */
    printLines(lines) {
        this.print(lines.map((line) => line.split('\t').map(plainLine).join('\t')).join('\n'));
    }
    info(message) {
        this.host.stderr.write(`${plainLine(message)}\n`);
    }
    warn(message) {
        this.host.stderr.write(`${this.paintAside('warning', 'warning:')} ${plainLine(message)}\n`);
    }
    error(message) {
        this.host.stderr.write(`${this.paintAside('failure', 'error:')} ${plainLine(message)}\n`);
    }
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./src/report/own-files.ts

/** The root attribute that marks a file of the `baseline` command, and gives its format. */
const BASELINE_MARK = 'findbugsFilterBaseline';
const HEAD_BYTES = 8192;
/** How `output-xml` starts in every release. SpotBugs itself never writes a timestamp of 0 twice. */
const EXPORT_START = /<BugCollection\s[^>]*timestamp="0"\s+analysisTimestamp="0"[^>]*>\s*<Project projectName=""/;
/** What a file is, by its first bytes. `ours` is an export or a baseline that this tool wrote. */
function sniffReport(path) {
    const head = headOf(path);
    if (EXPORT_START.test(head) || new RegExp(`<BugCollection\\s[^>]*${BASELINE_MARK}=`).test(head)) {
        return 'ours';
    }
    return /<(?:\w+:)?BugCollection[\s/>]/.test(head) ? 'report' : 'other';
}
function headOf(path) {
    try {
        const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
        try {
            const bytes = Buffer.alloc(HEAD_BYTES);
            // Without its zero bytes, UTF-16 reads like ASCII.
            return bytes.toString('latin1', 0, (0,external_node_fs_namespaceObject.readSync)(descriptor, bytes, 0, HEAD_BYTES, 0)).replaceAll('\0', '');
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    catch {
        return '';
    }
}

;// CONCATENATED MODULE: ./src/review/options.ts


const DEFAULT_REPORTS = [
    '**/target/spotbugsXml.xml',
    '**/target/findbugsXml.xml',
    '**/build/reports/{spotbugs,findbugs}/**/*.xml',
];
/** Turns raw strings into typed values, and keeps every mistake so that all are told at once. */
class OptionReader {
    raw;
    mistakes = [];
    constructor(raw) {
        this.raw = raw;
    }
    text(name) {
        return this.raw(name)?.trim() || undefined;
    }
    list(name) {
        if (this.text(name)?.startsWith('<')) {
            this.mistakes.push(`${name} holds XML, but must be the path of a file that holds it`);
            return [];
        }
        const lines = (this.text(name) ?? '').split('\n').map((line) => line.trim());
        return lines.filter((line) => line !== '' && !line.startsWith('#'));
    }
    /** The first choice is the default. */
    choice(name, choices) {
        const value = this.text(name)?.toLowerCase() ?? choices[0];
        const chosen = choices.find((choice) => choice === value);
        if (chosen !== undefined)
            return chosen;
        const guess = closestWord(value, choices);
        this.reject(name, `one of ${choices.join(', ')}${guess ? ` (did you mean ${guess}?)` : ''}`);
        return choices[0];
    }
    flag(name, usual) {
        return this.choice(name, usual ? ['true', 'false'] : ['false', 'true']) === 'true';
    }
    integer(name, usual, min, max) {
        const text = this.text(name) ?? String(usual);
        if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= (max ?? Infinity))
            return Number(text);
        this.reject(name, `a whole number ${max === undefined ? `of ${min} or more` : `from ${min} to ${max}`}`);
        return usual;
    }
    reject(name, expected) {
        this.mistakes.push(`${name} is "${this.text(name) ?? ''}", but must be ${expected}`);
    }
    throwIfInvalid() {
        if (this.mistakes.length === 0)
            return;
        throw new InputError({}, `Invalid input: ${this.mistakes.join('; ')}.`, 'Correct the value, or leave it out for the default.');
    }
}
function readFilters(reader, name) {
    const entries = reader.list(name);
    const named = entries.filter((entry) => entry.toLowerCase() !== 'none');
    if (named.length > 0 && named.length < entries.length)
        reader.reject(name, 'either none or a list of files');
    return entries.length === 0 ? undefined : named;
}
function readOptions(reader) {
    const reports = reader.list('path');
    const baselines = reader.list('baseline');
    const baselineFrom = reader.choice('baseline-from', ['workspace', 'base', 'base-run']);
    if (baselineFrom === 'base-run' && baselines.length > 0) {
        reader.reject('baseline', 'left out with baseline-from: base-run');
    }
    if (baselineFrom === 'base' && baselines.length === 0) {
        reader.reject('baseline', 'set with baseline-from: base');
    }
    return {
        reports: reports.length === 0 || reports.join() === DEFAULT_REPORTS.join() ? undefined : reports,
        excludeFilters: readFilters(reader, 'exclude-filter'),
        includeFilters: readFilters(reader, 'include-filter'),
        baselines,
        sourceRoots: reader.list('source-roots'),
        gate: {
            failOnViolation: reader.flag('fail-on-violation', true),
            failConfidence: reader.choice('fail-confidence', ['low', 'medium', 'high']),
            failRank: reader.integer('fail-rank', 20, 1, 20),
            maxBugs: reader.integer('max-bugs', 0, 0),
            ifNoReports: reader.choice('if-no-reports', ['error', 'warn', 'ignore']),
            ifIncomplete: reader.choice('if-incomplete', ['warn', 'error', 'ignore']),
            filterProblems: reader.choice('filter-problems', ['warn', 'error']),
            unusedRules: reader.choice('unused-rules', ['summary', 'warn', 'error']),
        },
        scope: reader.choice('scope', ['all', 'changed-files', 'changed-lines']),
        filterFrom: reader.choice('filter-from', ['workspace', 'base']),
        baselineFrom,
        exports: {
            json: reader.text('output-json'),
            xml: reader.text('output-xml'),
            sarif: reader.text('output-sarif'),
        },
    };
}
function readPublishOptions(reader) {
    const sha = reader.text('sha')?.toLowerCase();
    const validSha = sha === undefined || /^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha);
    if (!validSha)
        reader.reject('sha', 'a full commit SHA');
    return {
        name: reader.text('name') ?? 'SpotBugs',
        title: reader.text('title'),
        token: reader.text('token'),
        annotate: reader.choice('annotate', ['auto', 'check-run', 'log']),
        maxAnnotations: reader.integer('max-annotations', 1000, 0),
        comment: reader.flag('comment', false),
        sha: validSha ? sha : undefined,
    };
}

;// CONCATENATED MODULE: ./src/util/log.ts
const SILENT = { info: () => undefined, warn: () => undefined };
const PROGRESS_INTERVAL_MS = 3000;
/** A reporter that stays silent in a short run and speaks every few seconds in a long one. */
function progressReporter(log) {
    let last = performance.now();
    return (describe) => {
        if (performance.now() - last < PROGRESS_INTERVAL_MS)
            return;
        last = performance.now();
        log.info(describe());
    };
}

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: ./src/util/version.ts

const VERSION = package_namespaceObject.rE;

;// CONCATENATED MODULE: ./src/workspace/tree.ts




/** One walk of a folder. It skips `.git` and `node_modules` and follows no link, so it never leaves. */
class Tree {
    /** Folders that hold a git repository. */
    checkouts = [];
    links = [];
    folders = new Map();
    constructor(root, log) {
        const pending = [''];
        for (let path; (path = pending.pop()) !== undefined;) {
            const files = [];
            for (const entry of entriesOf(`${root}/${path}`, log)) {
                const { name } = entry;
                if (name === '.git') {
                    // Below the top, a .git file marks a submodule, which is part of the repository around it.
                    if (path === '' || entry.isDirectory())
                        this.checkouts.push(path);
                }
                else if (entry.isFile())
                    files.push(name);
                else if (entry.isSymbolicLink())
                    this.links.push(joinPath(path, name));
                else if (entry.isDirectory() && name !== 'node_modules')
                    pending.push(joinPath(path, name));
            }
            this.folders.set(path, files);
        }
        // What is found is then all but sorted already.
        this.folders = new Map([...this.folders].sort(([a], [b]) => collections_compareText(a, b)));
    }
    /** The paths of the files whose names pass the test, sorted. */
    find(test) {
        const found = [];
        for (const [path, files] of this.folders) {
            for (const name of files)
                if (test(name))
                    found.push(joinPath(path, name));
        }
        return found.sort();
    }
    hasFolder(path) {
        return this.folders.has(path);
    }
}
function entriesOf(folder, log) {
    try {
        return (0,external_node_fs_namespaceObject.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        log.warn(`A folder was not searched for reports, filters or sources: ${messageOf(error)}`);
        return [];
    }
}

;// CONCATENATED MODULE: ./src/workspace/workspace.ts





/** The folder that a run works in. A file's *name* is its path from here, or absolute if it lies outside. */
class Workspace {
    root;
    tree;
    constructor(root, log) {
        if (!statOf(root)?.isDirectory()) {
            throw new InputError({ file: root }, 'The workspace is not a folder.', 'Name the folder that holds the project.');
        }
        this.root = (0,external_node_path_namespaceObject.resolve)(root);
        this.tree = new Tree(this.root, log);
    }
    absolute(name) {
        return toSlashes((0,external_node_path_namespaceObject.resolve)(this.root, name));
    }
    nameOf(path) {
        const absolute = this.absolute(path);
        return relativeInside(this.root, absolute) ?? absolute;
    }
    /** The files whose names pass the test, with the links among them that lead to a file inside the workspace. */
    findWithLinks(test) {
        const links = this.tree.links.filter((link) => {
            const path = this.absolute(link);
            return (test(baseName(link)) &&
                statOf(path)?.isFile() &&
                relativeInside((0,external_node_fs_namespaceObject.realpathSync)(this.root), (0,external_node_fs_namespaceObject.realpathSync)(path)) !== undefined);
        });
        return [...this.tree.find(test), ...links];
    }
    /** Undefined when it is not a file that can be read. */
    read(name) {
        const path = this.absolute(name);
        try {
            // A link in a pull request could lead to a device that never ends.
            return statOf(path)?.isFile() ? (0,external_node_fs_namespaceObject.readFileSync)(path) : undefined;
        }
        catch {
            return undefined;
        }
    }
}
function statOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** Undefined when the path lies outside the folder. */
function relativeInside(folder, path) {
    const name = toSlashes((0,external_node_path_namespaceObject.relative)(folder, path));
    return name === '..' || isUnder(name, '..') || (0,external_node_path_namespaceObject.isAbsolute)(name) ? undefined : name;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/cli/help.ts
const HELP = `Applies a SpotBugs filter to SpotBugs reports, lists the bugs that are left, and gates on them.

Usage:
  findbugs-filter [options] [REPORT...]
  findbugs-filter init [--write]                           Show what the build does, and set CI up for it
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filters; needs no report
  findbugs-filter explain PATH[:LINE] [options]            Say which rule or baseline entry hid each bug there
  findbugs-filter suppress PATH:LINE --reason TEXT         Add a rule for the bug there to its filter
  findbugs-filter prune [--write]                          Show the filter's dead rules, or remove them
  findbugs-filter baseline [--prune] FILE                  Write a baseline, or drop its fixed entries

Input (paths and globs are relative to the workspace; repeat a flag to give more):
  --workspace DIR              The project's folder (default: the current one)
  --path GLOB                  Reports, or - for standard input (default: where the build writes them)
  --exclude-filter FILE        Exclude filter, or "none" (default: the build's, or a conventional name)
  --include-filter FILE        Include filter, or "none" (default: the build's, if no filter is named)
  --baseline FILE              Known bugs: a baseline, or a report
  --source-roots DIR           Where to look first for sources
  --if-no-reports MODE         error (default), warn or ignore
  --if-incomplete MODE         When the reports do not cover the code: warn (default), error or ignore

Gate:
  --fail-on-violation BOOL     Whether the gate may fail (default: true)
  --fail-confidence LEVEL      Block at this confidence or higher: high, medium or low (default)
  --fail-rank N                Block at this rank or scarier, 1 to 20 (default: 20)
  --max-bugs N                 Blocking bugs allowed (default: 0)
  --filter-problems MODE       warn (default) or error; for lint the default is error
  --unused-rules MODE          summary (default), warn or error

Changes:
  --base REF                   Compare the working tree with where it left REF
  --scope SCOPE                all (default), changed-files or changed-lines; needs --base
  --filter-from WHERE          workspace (default) or base; needs --base
  --baseline-from WHERE        workspace (default) or base; needs --base

Commands:
  --write                      init, prune: make the edits that are shown
  --prune                      baseline: drop fixed entries, and add none
  --reason TEXT                suppress: the comment on the rule
  --pattern TYPE               suppress: which of the bugs on the line

Output (- is standard output):
  --output-json FILE           Every bug and rule
  --output-xml FILE            The survivors as a SpotBugs report, which serves as a baseline
  --output-sarif FILE          The survivors as SARIF 2.1.0
  -h, --help
  -v, --version

Exit status: 0 passed, 1 failed the gate, 2 bad input or usage.`;

;// CONCATENATED MODULE: ./src/cli/arguments.ts





const LISTS = new Set(['path', 'exclude-filter', 'include-filter', 'baseline', 'source-roots']);
const SWITCHES = new Set(['help', 'version', 'write', 'prune']);
/** The help text is the one list of flags, so that it cannot fall behind. */
const FLAGS = HELP.match(/(?<=^ {2}(?:-\w, )?--)[a-z-]+/gm) ?? [];
function usageError(cause) {
    return new InputError({}, cause, 'See findbugs-filter --help.');
}
function readArguments(argv) {
    // People write a true-or-false flag in all of these ways.
    const args = argv.map((arg, index) => {
        if (arg === '--no-fail-on-violation')
            return '--fail-on-violation=false';
        return arg === '--fail-on-violation' && (argv[index + 1] ?? '-').startsWith('-') ? `${arg}=true` : arg;
    });
    const options = Object.fromEntries(FLAGS.map((name) => [
        name,
        {
            type: SWITCHES.has(name) ? 'boolean' : 'string',
            ...(HELP.includes(`  -${name.charAt(0)}, --${name}`) && { short: name.charAt(0) }),
        },
    ]));
    const { tokens, positionals } = (0,external_node_util_namespaceObject.parseArgs)({
        args,
        options,
        allowPositionals: true,
        strict: false,
        tokens: true,
    });
    const flags = new Map();
    const trailing = [];
    for (const [index, token] of tokens.entries()) {
        if (token.kind !== 'option')
            continue;
        const { name, rawName, value = SWITCHES.has(name) ? 'true' : '' } = token;
        if (!FLAGS.includes(name)) {
            const guess = closestWord(name, FLAGS) ?? FLAGS.find((flag) => name.length > 2 && flag.startsWith(name));
            throw usageError(`Unknown option ${rawName}.${guess ? ` Did you mean --${guess}?` : ''}`);
        }
        if (!SWITCHES.has(name) &&
            (token.value === undefined || (!token.inlineValue && value.startsWith('--')))) {
            throw usageError(`${rawName} needs a value.`);
        }
        const next = tokens[index + 1];
        if (/baseline$|filter$/.test(name) && next?.kind === 'positional' && isNextMatch(value, next.value)) {
            trailing.push({ flag: name, value, next: next.value });
        }
        const earlier = LISTS.has(name) ? flags.get(name) : undefined;
        flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
    }
    return { flags, positionals, trailing };
}
/** The matches of one glob lie in one folder, or have one name in several. */
function isNextMatch(value, next) {
    const isSibling = (0,external_node_path_namespaceObject.dirname)(value) === (0,external_node_path_namespaceObject.dirname)(next) || (0,external_node_path_namespaceObject.basename)(value) === (0,external_node_path_namespaceObject.basename)(next);
    return isSibling && value.endsWith('.xml') && next.endsWith('.xml');
}

;// CONCATENATED MODULE: ./src/baseline/identity.ts

/** Mentions that follow from code elsewhere. SpotBugs leaves them out of its instance hash too. */
const INCIDENTAL_ROLES = new Set([
    'CLASS_SUBCLASS',
    'METHOD_DANGEROUS_TARGET',
    'METHOD_DANGEROUS_TARGET_ACTUAL_GUARANTEED_NULL',
    'METHOD_SAFE_TARGET',
    'METHOD_EQUALS_USED',
    'METHOD_COMPUTED_IN',
]);
function isSignificant({ role }) {
    return !INCIDENTAL_ROLES.has(role ?? '');
}
function significant(members) {
    return members.filter(isSignificant);
}
/** Whether pattern and class are all that is known of it. */
function isRough({ report, recorded }) {
    return report.format === 'xdocs' || recorded?.xdocs === 'true';
}
function roughIdentity(bug) {
    return `${bug.type}\n${primaryClassName(bug)}`;
}
/** What the bug is and all that it mentions, without lines or messages. SARIF fingerprints are made from it. */
function identity(bug, locals = bug.locals) {
    return [
        bug.type,
        ...significant(bug.classes).map(({ className }) => className),
        ...significant(bug.methods).map(({ className, name, signature }) => `${className}.${name}${signature}`),
        ...bug.fields.map(({ className, name }) => `${className}.${name}`),
        ...bug.types.map(({ descriptor }) => descriptor),
        ...locals,
        ...bug.values,
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/sources/lexer.ts
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/;
const LITERAL = /"""[^]*?(?:"""|$)|"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.){1,6}'/;
const LINE_BREAK = /\r\n?|\n/g;
const TOKEN = new RegExp(`(${COMMENT.source}|${LINE_BREAK.source})|(${LITERAL.source})|\`([^\`\\r\\n]+)\`|[\\p{L}\\p{N}_$]+|\\S`, 'gu');
/** The words, literals and symbols of Java, Kotlin, Scala or Groovy source, without comments. */
function* tokens(source) {
    let line = 1;
    for (const [text, skipped, literal, quotedName] of source.matchAll(TOKEN)) {
        if (skipped === undefined)
            yield { text: quotedName ?? text, line };
        if (skipped === '\n')
            line++;
        else if (skipped ?? literal)
            line += text.match(LINE_BREAK)?.length ?? 0;
    }
}
function isName(text) {
    return text !== undefined && /^[\p{L}_$]/u.test(text);
}
/** The packages in which a file declares classes. Scala chains and nests them. Empty when it names none. */
function declaredPackages(source, isScala) {
    const found = [];
    const open = [''];
    let reading;
    for (const { text } of tokens(source)) {
        if (reading?.name === '' && text === 'object' && isScala)
            reading.isObject = true;
        else if (reading && (text === '.' || reading.name === '' || reading.name.endsWith('.'))) {
            reading.name += text;
        }
        else {
            const name = reading && [open.at(-1), reading.name].filter(Boolean).join('.');
            if (name !== undefined)
                found.push(name);
            if (!isScala && (reading || text === '{' || text === 'import'))
                break;
            if (text === '{')
                open.push(name ?? open.at(-1) ?? '');
            else if (text === '}')
                open.pop();
            else if (name !== undefined && !reading?.isObject)
                open.splice(-1, 1, name);
            reading = text === 'package' ? { name: '', isObject: false } : undefined;
        }
    }
    return reading ? [...found, reading.name] : found;
}

;// CONCATENATED MODULE: ./src/baseline/digest.ts
/** FNV-1a with its bits mixed. Stored baselines and records hold these, so it can never change. */
function digest_digest(text) {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return (hash ^ (hash >>> 13)) >>> 0;
}
function digestText(text, length) {
    return (digest_digest(text) % 36 ** length).toString(36).padStart(length, '0');
}

;// CONCATENATED MODULE: ./src/baseline/line-print.ts


const TEXT_LENGTH = 4;
const SHAPE_LENGTH = 3;
const KEYWORDS = new Set(('boolean byte char double float int long short void null true false this super new return throw if else ' +
    'for while do switch case try catch instanceof synchronized class interface enum fun val var').split(' '));
function wordsOfLine(line) {
    return Array.from(tokens(line), ({ text }) => text);
}
function printOf(line) {
    const words = wordsOfLine(line);
    const shape = words.map((word) => (isName(word) && !KEYWORDS.has(word) ? '_' : word));
    return { text: digestText(words.join(' '), TEXT_LENGTH), shape: digestText(shape.join(' '), SHAPE_LENGTH) };
}
function writePrint(print) {
    return print ? print.text + print.shape : '-';
}
function readPrint(written) {
    return written.length === TEXT_LENGTH + SHAPE_LENGTH
        ? { text: written.slice(0, TEXT_LENGTH), shape: written.slice(TEXT_LENGTH) }
        : undefined;
}
/** The share of words that two stretches of code have in common, from 0 to 1. */
function overlap(a, b) {
    const left = new Map();
    for (const word of a)
        left.set(word, (left.get(word) ?? 0) + 1);
    const shared = b.filter((word) => {
        const count = left.get(word) ?? 0;
        left.set(word, count - 1);
        return count > 0;
    });
    return (2 * shared.length) / (a.length + b.length || 1);
}

;// CONCATENATED MODULE: ./src/sources/declaration.ts
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
/** A table of thousands of fields in one statement would otherwise be copied for each. */
const MAX_HEADER_TOKENS = 2000;
/** A file's tokens with its brackets paired, from which the parsers build declarations. */
class TokenTree {
    tokens;
    partners;
    constructor(tokens) {
        this.tokens = tokens;
        this.partners = new Int32Array(tokens.length).fill(-1);
        const open = [];
        for (const [at, { text }] of tokens.entries()) {
            if (text.length > 1)
                continue;
            if (CLOSERS[text])
                open.push(at);
            else if (text === CLOSERS[this.text(open.at(-1) ?? -1)]) {
                const opening = open.pop();
                this.partners[opening] = at;
                this.partners[at] = opening;
            }
        }
    }
    text(at) {
        return this.tokens[at]?.text ?? '';
    }
    line(at) {
        return (this.tokens[at] ?? this.tokens.at(-1))?.line ?? 1;
    }
    /** The position after a token, or after the whole group if it opens one. */
    after(at) {
        return Math.max(at, this.partners[at] ?? at) + 1;
    }
    /** The position of the bracket that a token closes, else its own. */
    opening(at) {
        const partner = this.partners[at] ?? -1;
        return partner >= 0 && partner < at ? partner : at;
    }
    /** The first position outside inner brackets that passes the test, else `to`. */
    find(from, to, test) {
        let at = from;
        while (at < to && !test(this.text(at), at))
            at = this.after(at);
        return Math.min(at, to);
    }
    /** The position after an annotation that starts with the `@` at `at`. */
    afterAnnotation(at) {
        let next = at + 2;
        while (/^[.:]$/.test(this.text(next)))
            next += 2;
        return this.text(next) === '(' ? this.after(next) : next;
    }
    /** The stretches between commas that stand outside brackets and type arguments. */
    split(from, to) {
        const parts = [];
        let start = from;
        let angles = 0;
        for (let at = from; at < to; at = this.after(at)) {
            const text = this.text(at);
            if (text === '<')
                angles++;
            else if (text === '>' && angles > 0)
                angles--;
            else if (text === ',' && angles === 0) {
                parts.push([start, at]);
                start = at + 1;
            }
        }
        return start < to ? [...parts, [start, to]] : parts;
    }
    declare(parent, kind, name, { from, name: nameAt, body, to }, parameters = []) {
        const joined = (end) => this.tokens
            .slice(Math.max(from, end - MAX_HEADER_TOKENS), end)
            .map(({ text }) => text)
            .join(' ');
        const declaration = {
            kind,
            name,
            parent,
            children: [],
            line: this.line(nameAt),
            start: this.line(from),
            headerEnd: this.line(Math.max(nameAt, body - 1)),
            end: this.line(Math.max(nameAt, to - 1)),
            header: joined(body),
            modifiers: kind === 'class' ? joined(nameAt) : '',
            parameters,
            span: [from, to],
        };
        parent?.children.push(declaration);
        return declaration;
    }
}

;// CONCATENATED MODULE: ./src/sources/java-outline.ts

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record', 'trait']);
const MAX_DEPTH = 100;
/** Finds the declarations of Java, and of Groovy, where a line break may end a field. */
class JavaOutline {
    tree;
    isGroovy;
    depth = 0;
    constructor(tree, isGroovy) {
        this.tree = tree;
        this.isGroovy = isGroovy;
    }
    readMembers(owner, from, to) {
        if (this.depth++ < MAX_DEPTH) {
            for (let at = from; at < to;)
                at = Math.max(at + 1, this.readMember(owner, at, to));
        }
        this.depth--;
    }
    startsClass(at) {
        const { tree } = this;
        const text = tree.text(at);
        if (!CLASS_KEYWORDS.has(text) || tree.text(at - 1) === '.' || !isName(tree.text(at + 1)))
            return false;
        return text === 'record' ? /^[(<]$/.test(tree.text(at + 2)) : text !== 'trait' || this.isGroovy;
    }
    /** Returns the position after the member. */
    readMember(owner, from, limit) {
        const { tree } = this;
        let lineStart = from;
        for (let at = from; at < limit;) {
            const text = tree.text(at);
            if (text === '@' && tree.text(at + 1) !== 'interface') {
                at = lineStart = tree.afterAnnotation(at);
                continue;
            }
            if (text === 'package' || text === 'import')
                return this.statementEnd(at, limit);
            if (this.startsClass(at))
                return this.readClass(owner, from, at, limit);
            if (text === '(')
                return this.readMethod(owner, from, at, limit);
            if (text === '{')
                return this.readBlock(owner, from, at);
            const endsLine = this.isGroovy && at > lineStart + 1 && tree.line(at) > tree.line(at - 1);
            if (text === '=' || text === ';' || endsLine) {
                return this.readFields(owner, from, endsLine ? at - 1 : at, limit);
            }
            at = tree.after(at);
        }
        return limit;
    }
    statementEnd(from, limit) {
        const { tree } = this;
        const breaks = (at) => this.isGroovy && at > from && tree.line(at) > tree.line(at - 1) && !/^[=,.+]$/.test(tree.text(at - 1));
        const end = tree.find(from, limit, (text, at) => text === ';' || breaks(at));
        return tree.text(end) === ';' ? end + 1 : end;
    }
    readClass(parent, from, keyword, limit) {
        const { tree } = this;
        const body = tree.find(keyword, limit, (text) => text === '{');
        const to = Math.min(limit, tree.after(body));
        const declared = tree.declare(parent, 'class', tree.text(keyword + 1), {
            from,
            name: keyword + 1,
            body,
            to,
        });
        if (tree.text(keyword) === 'record') {
            const list = tree.find(keyword, body, (text) => text === '(');
            for (const [start, end] of tree.split(list + 1, tree.after(list) - 1)) {
                tree.declare(declared, 'field', tree.text(end - 1), {
                    from: start,
                    name: end - 1,
                    body: end,
                    to: end,
                });
            }
        }
        const members = tree.text(keyword) === 'enum' ? this.readConstants(declared, body + 1, to - 1) : body + 1;
        this.readMembers(declared, members, to - 1);
        return to;
    }
    readConstants(owner, from, limit) {
        const { tree } = this;
        const end = tree.find(from, limit, (text) => text === ';');
        for (const [start, to] of tree.split(from, end)) {
            let name = start;
            while (tree.text(name) === '@')
                name = tree.afterAnnotation(name);
            const body = tree.find(name, to, (text) => text === '{');
            const constant = tree.declare(owner, 'field', tree.text(name), { from: start, name, body, to });
            this.readCode(constant, name, body);
            if (body < to) {
                this.readMembers(tree.declare(constant, 'class', '', { from: name, name, body, to }), body + 1, to - 1);
            }
        }
        return end + 1;
    }
    readMethod(owner, from, list, limit) {
        const { tree } = this;
        const end = this.isGroovy && !/^(?:\{|throws)$/.test(tree.text(tree.after(list)))
            ? this.statementEnd(list, limit)
            : limit;
        const body = tree.find(list, end, (text) => text === '{' || text === ';');
        const to = Math.min(end, tree.after(body));
        const written = tree.text(list - 1);
        const parameters = tree.split(list + 1, tree.after(list) - 1).map((part) => this.typeOfParameter(...part));
        const name = written === owner.name ? '<init>' : written;
        this.readCode(tree.declare(owner, 'method', name, { from, name: list - 1, body, to }, parameters), body, to);
        return to;
    }
    typeOfParameter(from, to) {
        const { tree } = this;
        const words = [];
        let [angles, dimensions, dots] = [0, 0, 0];
        for (let at = from; at < to; at = tree.text(at) === '@' ? tree.afterAnnotation(at) : tree.after(at)) {
            const text = tree.text(at);
            dots = text === '.' ? dots + 1 : 0;
            if (text === '<' || text === '>')
                angles += text === '<' ? 1 : -1;
            else if (angles === 0 && (text === '[' || dots === 3))
                dimensions++;
            else if (angles === 0 && isName(text))
                words.push(text);
        }
        return (words.at(-2) ?? 'Object') + '[]'.repeat(dimensions);
    }
    /** An initializer, or a record's compact constructor. */
    readBlock(owner, from, body) {
        const { tree } = this;
        const to = tree.after(body);
        const name = tree.text(body - 1) === 'static'
            ? '<clinit>'
            : tree.text(body - 1) === owner.name
                ? '<init>'
                : '<block>';
        this.readCode(tree.declare(owner, 'method', name, { from, name: Math.max(from, body - 1), body, to }), body, to);
        return to;
    }
    readFields(owner, from, firstEnd, limit) {
        const { tree } = this;
        const to = this.statementEnd(firstEnd, limit);
        const names = [];
        let [angles, inValue] = [0, false];
        for (let at = from; at < to; at = tree.text(at) === '@' && !inValue ? tree.afterAnnotation(at) : tree.after(at)) {
            const text = tree.text(at);
            const endsName = at + 1 === to || /^[=,;[]$/.test(tree.text(at + 1));
            if (text === '=')
                inValue = true;
            else if (text === '<' && (!inValue || /^[A-Z.]/.test(tree.text(at - 1))))
                angles++;
            else if (text === '>' && angles > 0)
                angles--;
            else if (text === ',' && angles === 0)
                inValue = false;
            else if (!inValue && angles === 0 && at > from && isName(text) && endsName) {
                // In `String[] names`, the type looks like a name too.
                let next = at + 1;
                while (tree.text(next) === '[')
                    next = tree.after(next);
                if (next >= to || !isName(tree.text(next)))
                    names.push(at);
            }
        }
        for (const [index, name] of names.entries()) {
            const end = names[index + 1] ?? to;
            let body = name;
            while (body < end && tree.text(body) !== '{')
                body++;
            this.readCode(tree.declare(owner, 'field', tree.text(name), { from, name, body, to: end }), name, end);
        }
        return to;
    }
    /** Code declares nothing but local and anonymous classes. */
    readCode(parent, from, to) {
        const { tree } = this;
        const creations = new Map();
        for (let at = from; at < to; at++) {
            const creation = creations.get(at);
            if (creation !== undefined) {
                const extent = { from: creation, name: creation, body: at, to: tree.after(at) };
                this.readMembers(tree.declare(parent, 'class', '', extent), at + 1, extent.to - 1);
                at = extent.to - 1;
            }
            else if (tree.text(at) === 'new' && tree.text(at - 1) !== ':') {
                const list = tree.find(at + 1, to, (text) => !isName(text) && !/^[.<>,?@[]$/.test(text));
                if (tree.text(list) === '(' && tree.text(tree.after(list)) === '{') {
                    creations.set(tree.after(list), at);
                }
            }
            else if (this.startsClass(at)) {
                let start = at;
                while (/^(?:final|abstract|static)$/.test(tree.text(start - 1)))
                    start--;
                at = Math.max(at, this.readClass(parent, start, at, to) - 1);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/keyword-outline.ts

const KINDS = new Map([
    ...['class', 'interface', 'object', 'trait'].map((word) => [word, 'class']),
    ...['fun', 'def', 'constructor', 'init'].map((word) => [word, 'method']),
    ...['val', 'var'].map((word) => [word, 'field']),
]);
const MODIFIERS = new Set(('public private protected internal open abstract final sealed override data enum annotation inner value ' +
    'companion inline suspend operator infix tailrec external const lateinit expect actual fun case implicit lazy').split(' '));
const keyword_outline_MAX_DEPTH = 100;
const MAX_NAME_TOKENS = 20;
/** Finds the declarations of Kotlin and Scala, where each has a keyword and runs until the next. */
class KeywordOutline {
    tree;
    depth = 0;
    constructor(tree) {
        this.tree = tree;
    }
    readMembers(owner, from, to) {
        const { tree } = this;
        if (this.depth >= keyword_outline_MAX_DEPTH)
            return;
        this.depth++;
        const members = [];
        for (let at = from; at < to; at = tree.after(at)) {
            if (this.startsMember(at)) {
                members.push({ start: this.startOf(at, (members.at(-1)?.keyword ?? from - 1) + 1), keyword: at });
            }
            else if (tree.text(at) === '{' && this.opensPackage(at)) {
                this.readMembers(owner, at + 1, tree.after(at) - 1);
            }
        }
        if (/\benum class$/.test(owner.modifiers))
            this.readConstants(owner, from, members[0]?.start ?? to);
        for (const [index, { start, keyword }] of members.entries()) {
            this.readMember(owner, start, keyword, members[index + 1]?.start ?? to);
        }
        this.depth--;
    }
    opensPackage(brace) {
        let at = brace - 2;
        while (this.tree.text(at) === '.')
            at -= 2;
        return this.tree.text(at) === 'package';
    }
    startsMember(at) {
        const { tree } = this;
        const [before, text, after] = [tree.text(at - 1), tree.text(at), tree.text(at + 1)];
        if (!KINDS.has(text) || before === '.' || before === ':')
            return false;
        if (text === 'init')
            return after === '{';
        if (text === 'object' && before === 'companion')
            return true;
        if (text === 'constructor') {
            // The primary constructor is part of its class's header, and follows the name.
            const start = this.startOf(at, 0);
            return (after === '(' &&
                tree.text(start - 2) !== 'class' &&
                tree.line(start - 1) + Number(tree.text(start - 1) === '>') <= tree.line(start));
        }
        return after !== 'interface' && (isName(after) || after === '<');
    }
    /** Steps back over modifiers and annotations. */
    startOf(keyword, limit) {
        const { tree } = this;
        let start = keyword;
        for (;;) {
            let at = start - 1;
            if (/^[)\]]$/.test(tree.text(at)))
                at = tree.opening(at) - 1;
            const isModifier = MODIFIERS.has(tree.text(at));
            for (let steps = 0; steps < MAX_NAME_TOKENS && !isModifier && /^[.:]$/.test(tree.text(at - 1)); steps++) {
                at -= 2;
            }
            if (at >= limit && isModifier)
                start = at;
            else if (at > limit && tree.text(at - 1) === '@' && tree.text(at) !== 'file')
                start = at - 1;
            else
                return start;
        }
    }
    readMember(owner, from, keyword, to) {
        const { tree } = this;
        const word = tree.text(keyword);
        const kind = KINDS.get(word) ?? 'field';
        const body = tree.find(keyword, to, (text) => text === '{' || (kind === 'method' && text === '='));
        if (kind === 'class') {
            this.readClass(owner, from, keyword, body, to);
            return;
        }
        // The name follows type parameters and a receiver.
        let angles = 0;
        const afterName = tree.find(keyword + 1, body, (text, at) => {
            angles += text === '<' ? 1 : text === '>' ? -1 : 0;
            return (angles === 0 &&
                at > keyword + 1 &&
                (/^(?:[(:=[]|by|get)$/.test(text) || tree.line(at) > tree.line(at - 1)));
        });
        const name = word === 'constructor' || word === 'init' ? keyword : afterName - 1;
        const written = word === 'init' ? '<block>' : tree.text(name).replace(/^(?:constructor|this)$/, '<init>');
        const end = tree.text(body) === '{' && kind === 'method' ? Math.min(to, tree.after(body)) : to;
        this.readCode(tree.declare(owner, kind, written, { from, name, body, to: end }), name, end);
    }
    readClass(parent, from, keyword, body, limit) {
        const { tree } = this;
        const hasName = isName(tree.text(keyword + 1)) && keyword + 1 < body;
        const name = hasName ? tree.text(keyword + 1) : tree.text(keyword - 1) === 'companion' ? 'Companion' : '';
        const to = body < limit ? tree.after(body) : limit;
        const declared = tree.declare(parent, 'class', name, { from, name: keyword + Number(hasName), body, to });
        const list = tree.find(keyword, body, (text, at) => text === '(' && tree.text(at - 2) !== '@');
        for (const [start, end] of list < body ? tree.split(list + 1, tree.after(list) - 1) : []) {
            const marked = tree.find(start, end, (text) => text === 'val' || text === 'var');
            const own = marked < end ? marked + 1 : tree.text(keyword - 1) === 'case' ? start : undefined;
            if (own !== undefined) {
                tree.declare(declared, 'field', tree.text(own), { from: start, name: own, body: end, to: end });
            }
        }
        if (body < limit)
            this.readMembers(declared, body + 1, to - 1);
    }
    readConstants(owner, from, to) {
        const { tree } = this;
        for (const [start, end] of tree.split(from, tree.find(from, to, (text) => text === ';'))) {
            const name = tree.text(start) === '@' ? tree.afterAnnotation(start) : start;
            const body = tree.find(name, end, (text) => text === '{');
            tree.declare(owner, 'field', tree.text(name), { from: start, name, body, to: end });
        }
    }
    /** Of what code declares, only an object expression has members of its own. */
    readCode(parent, from, to) {
        const { tree } = this;
        for (let at = from; at < to; at++) {
            if (tree.text(at) !== 'object' || !/^[:{]$/.test(tree.text(at + 1)))
                continue;
            const body = tree.find(at, to, (text) => text === '{');
            this.readClass(parent, at, at, body, to);
            at = tree.after(body) - 1;
        }
    }
}

;// CONCATENATED MODULE: ./src/sources/outline.ts







/** The simple names of a method's parameter types, as the source would spell them. */
function parametersOf(signature) {
    return typeNames(signature)
        .slice(0, -1)
        .map((type) => type.replace(/.*[.$]/, ''));
}
/** The class that holds a declaration, or the file. */
function ownerOf({ parent }) {
    return !parent || parent.kind === 'class' ? parent : parent.parent;
}
/** `Outer$Inner`, and `Outer$` for an anonymous class: the compiler numbers those, and the source does not. */
function nestedName(declaration) {
    const owner = ownerOf(declaration);
    return owner?.parent ? `${nestedName(owner)}$${declaration.name}` : declaration.name;
}
function holdsLine({ start, end }, line) {
    return start <= line && line <= end;
}
/** The declarations of one source file. */
class Outline {
    all = [];
    file;
    tokens;
    classes = new Map();
    members = lazy(() => groupBy(this.all, (member) => `${member.kind} ${nestedName(ownerOf(member) ?? this.file)}#${member.name}`));
    codeLines = lazy(() => new Set(this.tokens.map(({ line }) => line)));
    isJava;
    constructor(source, path) {
        this.tokens = [...tokens(source)];
        this.isJava = !/\.(?:kts?|scala)$/.test(path);
        const tree = new TokenTree(this.tokens);
        this.file = tree.declare(undefined, 'class', '', { from: 0, name: 0, body: 0, to: this.tokens.length });
        const parser = this.isJava ? new JavaOutline(tree, path.endsWith('.groovy')) : new KeywordOutline(tree);
        parser.readMembers(this.file, 0, this.tokens.length);
        const collect = (declaration) => {
            this.all.push(declaration);
            if (declaration.kind === 'class')
                append(this.classes, nestedName(declaration), declaration);
            declaration.children.forEach(collect);
        };
        this.file.children.forEach(collect);
    }
    /** The classes that a binary name may stand for, in source order. */
    classesNamed(className) {
        return this.classes.get(this.keyOf(className)) ?? [];
    }
    /** `line` is one of its lines, which tells anonymous classes apart. */
    classOf(className, line = -1) {
        return pick(this.classesNamed(className), line);
    }
    /** Every method of that name in the class. */
    overloads(className, name) {
        return this.membersNamed('method', className, name);
    }
    methodOf({ className, name, signature, source }) {
        const written = this.isJava ? name : name.replace(/(?<=.)[$-].*/, '');
        const all = this.overloads(className, written);
        // Initializers of fields stretch a constructor's range, so its lines say least.
        const byLine = name === '<init>' ? undefined : pick(all, source?.start ?? -1);
        const wanted = parametersOf(signature).join();
        const fitting = all.filter(({ parameters }) => parameters.join() === wanted);
        const found = byLine ??
            pick(fitting, source?.start ?? -1) ??
            pick(all, source?.start ?? -1) ??
            pick(all, source?.end ?? -1);
        if (found || all.length > 0)
            return found;
        // The accessor of a Kotlin property or a record component.
        const property = written.replace(/^[gs]et(\w)/, (_whole, letter) => letter.toLowerCase());
        return pick(this.membersNamed('field', className, property), -1);
    }
    fieldOf(className, name, line = -1) {
        const written = name.replace(/\$delegate$/, '');
        const own = this.membersNamed('field', className, written);
        // A companion object's properties are static fields of the class around it.
        const companion = this.classOf(className)?.children.find(({ modifiers }) => modifiers.includes('companion'));
        const inCompanion = companion?.children.filter((member) => member.kind === 'field' && member.name === written);
        const isInOwner = (field) => holdsLine(field.parent ?? field, line);
        return own.length > 1 ? own.findLast(isInOwner) : (own[0] ?? inCompanion?.[0]);
    }
    /** The innermost method or field whose code has the line. */
    memberAround(line) {
        let found;
        for (let next = this.file; next; next = childAround(next, line)) {
            if (next.kind !== 'class')
                found = next;
        }
        return found;
    }
    hasCode(line) {
        return this.codeLines().has(line);
    }
    wordsOf({ span }) {
        return this.tokens.slice(...span).map(({ text }) => text);
    }
    keyOf(className) {
        const written = simpleName(className);
        const key = this.classes.has(written) ? written : written.replace(/\$$/, '').replace(/\$\d+/g, '$');
        // The top-level members of a Kotlin file belong to a class that the source does not declare.
        return this.isJava || this.classes.has(key) || key.includes('$') ? key : '';
    }
    membersNamed(kind, className, name) {
        return this.members().get(`${kind} ${this.keyOf(className)}#${name}`) ?? [];
    }
}
/** The only one, or else the innermost that holds the line. */
function pick(declarations, line) {
    return declarations.length === 1 ? declarations[0] : declarations.findLast((own) => holdsLine(own, line));
}
/** Children are in source order. */
function childAround({ children }, line) {
    const child = children[countLeading(children, ({ start }) => start <= line) - 1];
    return child && holdsLine(child, line) ? child : undefined;
}

;// CONCATENATED MODULE: ./src/baseline/traits.ts





const isPlatform = (typeName) => /^(?:(?:javax?|jakarta|kotlin|scala|jdk|sun)\.|(?:boolean|byte|char|short|int|long|float|double)\b(?!\.))/.test(typeName);
function namesNumberedCode({ classes, methods, fields }) {
    const isMadeUp = ({ className, name }) => isNumbered(className) || isNumbered(name);
    return classes.some(isMadeUp) || methods.some(isMadeUp) || fields.some(isMadeUp);
}
function traitsOf(bug, within) {
    const className = primaryClassName(bug);
    const top = topLevelClass(className);
    const first = primary(bug.methods);
    const own = first && !isPlatform(first.className) ? first : undefined;
    const host = own && hostOfLambda(own.name);
    const fixed = [...bug.values];
    const names = [];
    const addType = (typeName) => {
        const element = typeName.replace(/[[\]]/g, '');
        if (isPlatform(element))
            fixed.push(typeName);
        else if (element !== top && element !== className && !isNumbered(element)) {
            names.push(`class ${element.replace(/.*[.$]/, '')}`);
        }
    };
    for (const mentioned of significant(bug.classes))
        addType(mentioned.className);
    for (const method of significant(bug.methods).filter((other) => other !== own)) {
        addType(method.className);
        if (isPlatform(method.className))
            fixed.push(method.name + method.signature);
        else
            names.push(`method ${hostOfLambda(method.name) ?? withoutNumbers(method.name)}`);
    }
    const locals = [...bug.locals];
    for (const field of bug.fields) {
        addType(field.className);
        fixed.push(...typeNames(field.signature).filter(isPlatform));
        if (isPlatform(field.className))
            fixed.push(field.name);
        // A captured variable becomes a field of the anonymous class.
        else if (field.name.startsWith('val$'))
            locals.push(field.name.slice('val$'.length));
        else
            names.push(`field ${withoutNumbers(field.name)}`);
    }
    for (const { descriptor } of bug.types)
        typeNames(descriptor).forEach(addType);
    // Captured variables are parameters of a lambda, and of a local class's constructor.
    const hasCaptures = host !== undefined || (own?.name === '<init>' && isNumbered(className));
    return {
        packageName: packageOf(className),
        outer: simpleName(top),
        inner: withoutNumbers(className.slice(top.length)),
        method: host ?? withoutNumbers(own?.name ?? ''),
        parameters: own && !hasCaptures ? parametersOf(own.signature).join() : '',
        within,
        isNumbered: namesNumberedCode(bug),
        fixed: fixed.join('\n'),
        locals,
        names,
    };
}
function traits_spelled(traits, spell) {
    return {
        packageName: spell(traits.packageName),
        outer: spell(traits.outer),
        inner: spell(traits.inner),
        method: spell(traits.method),
        parameters: spell(traits.parameters),
        within: spell(traits.within),
        isNumbered: traits.isNumbered,
        fixed: spell(traits.fixed),
        locals: traits.locals.map(spell),
        names: traits.names.map(spell),
    };
}

;// CONCATENATED MODULE: ./src/baseline/sighting.ts





const NO_POSITION = {
    line: undefined,
    fromStart: undefined,
    fromEnd: undefined,
    offset: undefined,
};
/** One for the bug and one for each repeat that SpotBugs folded into it, in line order. */
function sighting_positionsOf(bug) {
    const source = primary(bug.methods)?.source;
    const range = source && isInOwnFile(source, bug) ? source : undefined;
    const isRanged = range !== undefined && range.start >= 1;
    const at = ({ start, offset }) => start < 1
        ? NO_POSITION
        : {
            line: start,
            fromStart: isRanged ? start - range.start : undefined,
            fromEnd: isRanged ? range.end - start : undefined,
            offset: offset < 0 ? undefined : offset,
        };
    const main = statementsOf(bug).find(({ role }) => role !== REPEAT_ROLE) ?? range;
    const repeats = bug.lines.filter(({ role }) => role === REPEAT_ROLE);
    return [main ? at(main) : NO_POSITION, ...repeats.map(at)].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
/** The line of the source that stands for an occurrence. Undefined where the report's lines are not the file's. */
function sighting_sourceLineOf({ bug, source }, { line }, code) {
    if (source.path === undefined || source.via === 'page' || source.via === 'inlined')
        return undefined;
    if (line === undefined)
        return markOf(bug, source, code);
    return source.path.endsWith('.kt') && line > code.linesOf(source.path).length ? undefined : line;
}
function printAt(path, line, code) {
    const text = path === undefined || line === undefined ? undefined : code.linesOf(path)[line - 1];
    return text === undefined ? undefined : printOf(text);
}
/** The name of the method or field of a named class that holds a line. */
function outermostMemberAt(outline, line) {
    let name = '';
    for (let around = outline.memberAround(line); around; around = around.parent) {
        if (around.kind !== 'class')
            name = around.name;
    }
    return name;
}
function sighting_traitsOfSighting({ bug, source }, code) {
    const line = sighting_positionsOf(bug)[0]?.line ?? primary(bug.classes)?.source?.start;
    const path = isNumbered(primaryClassName(bug)) && source.path?.endsWith('.java') ? source.path : undefined;
    return traitsOf(bug, path === undefined || line === undefined ? '' : outermostMemberAt(code.outlineOf(path), line));
}

;// CONCATENATED MODULE: ./src/baseline/file.ts








const FORMAT = '1';
function checkBaselineFormat({ name, baselineFormat }) {
    if (baselineFormat === undefined || baselineFormat === FORMAT)
        return;
    throw new InputError({ file: name }, `This baseline has the format ${baselineFormat}, and this release reads ${FORMAT}.`, 'Update findbugs-filter, or write the baseline again.');
}
/**
 * The text of a baseline file: one bug to a line, sorted, and without lines, paths or messages.
 * An entry of the `earlier` file stays as it is while its bug does, so that only a real change shows in a diff.
 */
function baselineText(bugs, earlier, code) {
    const lasting = (bug, module, count) => `${entryXml(bug, { module })} ${count}`;
    const kept = groupBy(earlier.filter(({ recorded }) => recorded), (bug) => lasting(bug, bug.recorded?.module ?? '', bug.recorded?.occurrences?.split(' ').length ?? 1));
    const entries = bugs.map((sighting) => {
        const { bug, module, source } = sighting;
        const positions = sighting_positionsOf(bug);
        const key = lasting(bug, module, positions.length);
        const old = kept.get(key)?.pop();
        const prints = () => positions.map((position) => writePrint(printAt(source.path, sighting_sourceLineOf(sighting, position, code), code)));
        const xml = entryXml(bug, {
            module,
            priority: old?.priority ?? bug.priority ?? 2,
            within: sighting_traitsOfSighting(sighting, code).within || undefined,
            occurrences: old?.recorded?.occurrences ?? prints().join(' '),
        });
        return { xml, order: [module, primaryClassName(bug), key, xml].join('\0') };
    });
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<BugCollection ${BASELINE_MARK}="${FORMAT}">`,
        ...entries.sort((a, b) => collections_compareText(a.order, b.order)).map(({ xml }) => xml),
        '</BugCollection>\n',
    ].join('\n');
}
function entryXml(bug, own) {
    const start = tagContent('BugInstance', {
        type: bug.type,
        priority: own.priority,
        module: own.module || undefined,
        instanceHash: bug.hash,
        within: own.within,
        xdocs: isRough(bug) ? 'true' : undefined,
        occurrences: own.occurrences,
    });
    return `<${start}>${mentionsXml(bug)}</BugInstance>`;
}
/** SpotBugs does not trust a stored hash. It works one out from what an entry mentions, in order. */
function mentionsXml(bug) {
    const [classes, methods, fields] = [bug.classes.values(), bug.methods.values(), bug.fields.values()];
    const [types, locals, values] = [bug.types.values(), bug.locals.values(), bug.values.values()];
    const tag = (name, attributes) => {
        // Names and values are unescaped twice on reading.
        const escaped = Object.entries(attributes).map(([key, value]) => [key, key === 'role' ? value : value?.replaceAll('&', '&amp;')]);
        return `<${tagContent(name, Object.fromEntries(escaped))}/>`;
    };
    return bug.mentionOrder.replace(/./g, (letter) => {
        if (letter === 'T')
            return tag('Type', { descriptor: types.next().value?.descriptor });
        if (letter === 'i')
            return tag('Int', { value: '0', role: 'INT_OCCURRENCES' });
        if (letter === 'I' || letter === 'S') {
            return tag(letter === 'I' ? 'Int' : 'String', { value: values.next().value });
        }
        if (letter === 'L' || letter === 'l') {
            return tag('LocalVariable', {
                name: locals.next().value,
                register: letter === 'L' ? '0' : '-1',
                pc: '0',
            });
        }
        const member = (letter === 'C' ? classes : letter === 'M' ? methods : fields).next().value;
        if (!member || !isSignificant(member))
            return '';
        const { className: classname, name, signature, role } = member;
        if (letter === 'C')
            return tag('Class', { classname, role });
        return tag(letter === 'M' ? 'Method' : 'Field', {
            classname,
            name,
            signature,
            role,
            isStatic: letter === 'F' ? 'false' : undefined,
        });
    });
}

;// CONCATENATED MODULE: ./src/baseline/entry.ts






const hashKey = ({ type, hash }) => hash && `${type} ${hash}`;
/** `moduleOf` tells the module of an entry whose file does not. */
function baselineOfFiles(bugs, moduleOf) {
    const entries = bugs.map((located) => {
        const { bug } = located;
        const { recorded } = bug;
        const { module, isModuleSure } = recorded
            ? { module: recorded.module ?? '', isModuleSure: true }
            : moduleOf(located);
        return {
            type: bug.type,
            exactKey: hashKey(bug),
            module,
            isModuleSure,
            slots: recorded
                ? (recorded.occurrences ?? '-')
                    .trim()
                    .split(/\s+/)
                    .map((print) => ({ ...NO_POSITION, print: readPrint(print) }))
                : sighting_positionsOf(bug).map(({ line, fromStart, fromEnd, offset }) => ({
                    line,
                    fromStart,
                    fromEnd,
                    offset,
                    print: undefined,
                })),
            traits: lazy(() => traitsOf(bug, recorded?.within ?? '')),
            located,
        };
    });
    return { entries, spell: (name) => name, exactKeyOf: hashKey, hasLinesOfBase: false };
}
/** Two hashes that differ while all else agrees stand for a difference that the report does not show. */
function differsOnlyInHash({ located }, bug) {
    return located !== undefined && identity(located.bug) === identity(bug);
}
function isRoughEntry({ located }) {
    return located !== undefined && isRough(located.bug);
}
function classEndOf(bug) {
    const end = bug && primary(bug.classes)?.source?.end;
    return end !== undefined && end >= 1 ? end : undefined;
}

;// CONCATENATED MODULE: ./src/baseline/same-line.ts





/** Evidence that an occurrence is on the line that an entry was made from. Undefined when there is none, or some against. */
function sameLine(pair, demands, baseline, evidence) {
    const { slot, occurrence } = pair;
    const { print } = occurrence;
    const all = occurrence.forerunners;
    if (all === undefined) {
        if (!slot.print || !print)
            return bySamePosition(pair, demands, evidence);
        if (slot.print.text === print.text)
            return { because: 'its line reads the same', isSure: true };
        const fits = slot.print.shape === print.shape && !demands.asWritten;
        return fits ? { because: 'its line differs only in names', isSure: false } : undefined;
    }
    const forerunners = all.filter(({ isInPlace, line }) => isInPlace || (!demands.inPlace && staysInMember(occurrence, line, evidence)));
    if (forerunners.length === 0)
        return byRemovedFile(pair, evidence);
    const because = `the diff shows its line ${occurrence.isOnChangedLine ? 'rewritten' : 'unchanged'}`;
    const oldPrints = forerunners.map(({ line }) => {
        const text = occurrence.editedFile?.oldLines()[line - 1];
        return text === undefined ? print : printOf(text);
    });
    if (forerunners.some(({ line }) => line === slot.line) ||
        oldPrints.some((old) => old && old.text === slot.print?.text)) {
        return { because, isSure: true };
    }
    // A report has no line for a bug on a field or class, and its other lines may be older than the base.
    const fits = slot.print
        ? oldPrints.some((old) => old?.shape === slot.print?.shape)
        : !baseline.hasLinesOfBase &&
            !wasFixedElsewhere(pair, forerunners) &&
            (!occurrence.traits.isNumbered || hasSameOffset(pair));
    return fits ? { because, isSure: false } : undefined;
}
/** A method may move within its file, but a line that moves to another method is that method's. */
function staysInMember({ editedFile, line }, oldLine, { code }) {
    return (editedFile !== undefined &&
        outermostMemberAt(editedFile.oldOutline(), oldLine) ===
            outermostMemberAt(code.outlineOf(editedFile.path), line ?? -1));
}
function hasSameOffset({ slot, occurrence: { position } }) {
    return (slot.fromStart === position.fromStart || (slot.offset !== undefined && slot.offset === position.offset));
}
/** Whether the diff took out a line like this one from where the entry says that its bug was. */
function wasFixedElsewhere({ slot: { line }, occurrence }, forerunners) {
    const file = occurrence.editedFile;
    if (!file || line === undefined)
        return false;
    const isRemoved = file.edits.some(({ oldStart, removed }) => removed[line - oldStart] !== undefined);
    const shapeAt = (at) => printOf(file.oldLines()[at - 1] ?? '').shape;
    return isRemoved && forerunners.some((own) => shapeAt(own.line) === shapeAt(line));
}
/** A class that moved without git seeing a rename: its line must be in the file that was removed. */
function byRemovedFile({ entry, occurrence }, { view, spell }) {
    if (occurrence.editedFile?.oldLines().length !== 0)
        return undefined;
    const wasThere = view
        ?.removedFiles()
        .filter(({ path }) => spell(stemOf(path)) === entry.traits().outer)
        .some(({ lines }) => lines.some((line) => printOf(line).shape === occurrence.print?.shape));
    return wasThere ? { because: 'the file that the diff removes had its line', isSure: false } : undefined;
}
/** With no diff and no print, only the place in the method is left to go by. */
function bySamePosition(pair, { sameLength }, { code }) {
    const { entry, slot, occurrence } = pair;
    const { bug, source } = occurrence.sighting;
    const old = entry.located?.bug;
    const isExact = ['fromStart', 'fromEnd'].every((key) => slot[key] === occurrence.position[key]);
    if (!old || !(sameLength ? isExact : hasSameOffset(pair)))
        return undefined;
    const found = {
        because: 'it is at the same place in its method',
        isSure: isExact && slot.offset === occurrence.position.offset,
    };
    if (!occurrence.traits.isNumbered || old.hash === bug.hash)
        return found;
    const number = /\$(\d+)$/.exec(primaryClassName(old))?.[1];
    if (number !== undefined && !primaryClassName(bug).endsWith(`$${number}`)) {
        // The class that has the entry's number now must not be one that the entry could be about.
        const outline = source.path === undefined ? undefined : code.outlineOf(source.path);
        const holder = outline?.classesNamed(primaryClassName(bug))[Number(number) - 1];
        const { method } = entry.traits();
        const isRival = holder !== undefined && (method === '' || holder.children.some(({ name }) => name === method));
        return outline && !isRival ? found : undefined;
    }
    if (number !== undefined)
        return found;
    // A lambda can have moved only as far as its class grew or shrank.
    const moved = (occurrence.position.line ?? 0) - (slot.line ?? 0);
    const grown = (classEndOf(bug) ?? NaN) - (classEndOf(old) ?? NaN);
    return moved < Math.min(0, grown) || moved > Math.max(0, grown) ? undefined : found;
}

;// CONCATENATED MODULE: ./src/baseline/likeness.ts










const SIMILAR_BODY = 0.5;
const UNSURE = 100;
/** Before a class's path from its top-level class, so that it is never taken for a name. */
const NESTED = '\n';
/** As `Traits.inner` has it. */
function innerName(declaration) {
    return nestedName(declaration).replace(/[^$]*/, '');
}
/** Its class, its nested class and its method, each with all that holds it. */
function placesOf({ packageName, outer, inner, method, parameters, isNumbered }) {
    const top = `${packageName}.${outer}`;
    return [
        top,
        inner.includes('$') && isNumbered ? '' : `${top} ${inner}`,
        isNumbered ? '' : `${top} ${inner} ${method}(${parameters})`,
    ];
}
/** Whether a bug is an entry's after an everyday edit. Each part that differs needs evidence of its own. */
class Likeness {
    baseline;
    evidence;
    locator;
    classRemains;
    knownPlaces = lazy(() => new Set(this.baseline.entries.flatMap((entry) => placesOf(entry.traits()))));
    declaredNames = new Map();
    byName = new WeakMap();
    constructor(baseline, evidence, locator, 
    /** Whether the project still has a source file for the entry's class in its module. */
    classRemains) {
        this.baseline = baseline;
        this.evidence = evidence;
        this.locator = locator;
        this.classRemains = classRemains;
    }
    of(pair) {
        const { entry, occurrence } = pair;
        const [old, now] = [entry.traits(), occurrence.traits];
        if (old.fixed !== now.fixed ||
            old.names.length !== now.names.length ||
            old.locals.length !== now.locals.length) {
            return undefined;
        }
        if (this.wasKnownApart(old, now))
            return undefined;
        const steps = {};
        for (const part of ['outerClass', 'innerClass', 'host', 'method', 'locals', 'names']) {
            const step = this[part](pair, old, now);
            if (step === undefined)
                return undefined;
            if (step !== '')
                steps[part] = step;
        }
        const edits = Object.values(steps);
        const isNumbered = old.isNumbered || now.isNumbered;
        const { bug } = occurrence.sighting;
        const alike = (isSure, ...phrases) => ({
            because: phrases.join(', and '),
            doubt: (isSure ? 0 : UNSURE) + edits.length + Number(old.isNumbered !== now.isNumbered),
        });
        if (!isNumbered && entry.located && edits.length === 0) {
            return differsOnlyInHash(entry, bug)
                ? undefined
                : alike(false, 'only a signature that it names changed');
        }
        if (!isNumbered && edits.length === 1 && old.method === now.method && steps.method) {
            return alike(false, steps.method);
        }
        const isRenamed = old.method !== now.method || steps.host !== undefined;
        // With no diff, a class under another name is known only by the names in it, and `run` of some class says nothing.
        const isNameless = isRenamed ||
            old.isNumbered !== now.isNumbered ||
            (old.inner !== '' && old.isNumbered && old.within === '');
        if (old.outer !== now.outer && isNameless && !occurrence.forerunners)
            return undefined;
        const line = sameLine(pair, {
            inPlace: isRenamed || steps.names !== undefined,
            asWritten: isRenamed &&
                edits.length === 1 &&
                statementsOf(bug).length > 0 &&
                !this.isOnDeclaration(occurrence),
            sameLength: isRenamed || old.outer !== now.outer,
        }, this.baseline, this.evidence);
        const said = edits.length === 0 && isNumbered ? ['the compiler may have numbered its lambda or class anew'] : edits;
        return line && alike(line.isSure, ...said, line.because);
    }
    /** Whether an anonymous class with the entry's very number is in another method than the entry's was. */
    isInOtherHost(pair) {
        const { entry, slot, occurrence } = pair;
        const [old, now] = [entry.traits(), occurrence.traits];
        const file = occurrence.editedFile;
        if (old.within !== '' ||
            !file ||
            slot.line === undefined ||
            occurrence.forerunners?.some(({ isInPlace }) => isInPlace) !== false) {
            return this.host(pair, old, now) === undefined;
        }
        const within = outermostMemberAt(file.oldOutline(), slot.line);
        return this.host(pair, { ...old, within: this.evidence.spell(within) }, now) === undefined;
    }
    /** A class or method that has entries of its own was there already, so it is no other's new name. */
    wasKnownApart(old, now) {
        const [oldPlaces, places] = [placesOf(old), placesOf(now)];
        const differing = places.find((place, index) => place !== oldPlaces[index]);
        return Boolean(differing) && this.knownPlaces().has(differing ?? '');
    }
    isOnDeclaration(occurrence) {
        const line = occurrence.line ?? -1;
        return this.outlineOf(occurrence)?.memberAround(line)?.line === line;
    }
    outlineOf({ sighting: { source } }) {
        return source.path === undefined ? undefined : this.evidence.code.outlineOf(source.path);
    }
    /** `name` is spelled as the baseline does. */
    named(outline, name) {
        if (!outline)
            return [];
        let index = this.byName.get(outline);
        if (!index) {
            const { spell } = this.evidence;
            index = groupBy(outline.all, (own) => spell(own.name));
            for (const own of outline.all) {
                if (own.kind === 'class')
                    append(index, NESTED + spell(innerName(own)), own);
            }
            this.byName.set(outline, index);
        }
        return index.get(name) ?? [];
    }
    /** Whether the base had the old declaration, and the bug's line did not come from it: two were there side by side. */
    wasBeside({ forerunners = [] }, old) {
        return old.length > 0 && !old.some((own) => forerunners.some(({ line }) => holdsLine(own, line)));
    }
    outerClass({ entry, occurrence }, old, now) {
        const { spell, view } = this.evidence;
        const isElsewhere = entry.isModuleSure && entry.module !== spell(occurrence.sighting.module);
        if (old.packageName === now.packageName && old.outer === now.outer && !isElsewhere)
            return '';
        const oldIn = (own) => this.named(own, old.outer).filter(({ kind }) => kind === 'class');
        const file = occurrence.editedFile;
        const outline = this.outlineOf(occurrence);
        const isStillDeclared = old.outer !== now.outer &&
            (oldIn(outline).length > 0 || this.evidence.classesIn(old.packageName).has(old.outer));
        if (!outline ||
            isStillDeclared ||
            this.classRemains(entry) ||
            this.wasBeside(occurrence, oldIn(file?.oldOutline()))) {
            return undefined;
        }
        // A class that the change removes or renames can only have become a file that it adds or renames.
        const isRemovedNow = view?.goneStems().some((stem) => spell(stem) === old.outer);
        const cameFromIt = file !== undefined && (file.oldLines().length === 0 || oldIn(file.oldOutline()).length > 0);
        return cameFromIt || !(isRemovedNow || this.baseline.hasLinesOfBase)
            ? 'its class was renamed or moved'
            : undefined;
    }
    innerClass({ occurrence }, old, now) {
        if (old.inner === now.inner)
            return '';
        const oldIn = (own) => this.named(own, NESTED + old.inner);
        const outline = this.outlineOf(occurrence);
        if (!outline || oldIn(outline).length > 0)
            return undefined;
        return this.wasBeside(occurrence, oldIn(occurrence.editedFile?.oldOutline()))
            ? undefined
            : 'its class was renamed';
    }
    host({ occurrence }, old, now) {
        if (old.within === now.within || old.within === '' || now.within === '')
            return '';
        const oldIn = (own) => this.named(own, old.within).filter(({ kind }) => kind !== 'class');
        const outline = this.outlineOf(occurrence);
        const isGone = outline &&
            oldIn(outline).length === 0 &&
            !this.wasBeside(occurrence, oldIn(occurrence.editedFile?.oldOutline()));
        return isGone ? 'the method around its class was renamed' : undefined;
    }
    method({ occurrence }, old, now) {
        const isNumbered = old.isNumbered || now.isNumbered;
        // Some compilers leave the method out of a lambda's name.
        if (isNumbered && old.isNumbered === now.isNumbered && (old.method === '' || now.method === ''))
            return '';
        if (old.method === now.method &&
            (old.parameters === now.parameters || old.isNumbered !== now.isNumbered)) {
            return '';
        }
        const outline = this.outlineOf(occurrence);
        const { bug } = occurrence.sighting;
        const own = outline && (subjectsOf(bug, outline).method ?? outline.memberAround(occurrence.line ?? -1));
        if (!outline || !own || old.method === '' || now.method === '')
            return undefined;
        const { spell } = this.evidence;
        const owner = own.parent && innerName(own.parent);
        const isOwnClassMethod = ({ kind, parent }) => kind === 'method' && parent !== undefined && innerName(parent) === owner;
        // Erasure and the compiler's own parameters keep some signatures from being read off the source.
        const mayBeOld = (other) => isOwnClassMethod(other) &&
            (isNumbered ||
                spell(other.parameters.join()) === old.parameters ||
                other.parameters.some((type) => /^[A-Z]\d?(?:\[|$)/.test(type)) ||
                !occurrence.sighting.source.path?.endsWith('.java') ||
                (other.name === '<init>' && (owner !== '' || /\benum$/.test(other.parent?.modifiers ?? ''))));
        // Initializers have no declaration that could be gone.
        const cannotBeGone = old.method !== now.method &&
            ['<init>', '<clinit>'].some((name) => [old.method, now.method].includes(spell(name)));
        if (cannotBeGone ||
            this.named(outline, old.method).some((other) => other !== own && other.parent === own.parent && mayBeOld(other))) {
            return undefined;
        }
        const before = occurrence.editedFile?.oldOutline();
        const former = this.named(before, old.method).filter(mayBeOld);
        const isSoleOfName = [before, outline].every((side) => this.named(side, old.method).length === 1);
        if (!(old.method === now.method && isSoleOfName) && this.wasBeside(occurrence, former))
            return undefined;
        const wasThereToo = former.some((other) => this.named(before, spell(own.name)).some((sibling) => sibling !== other && sibling.parent === other.parent && sibling.header === own.header));
        if (wasThereToo)
            return undefined;
        if (old.method === now.method)
            return 'its method has another signature, and the old one is gone';
        const isAlike = (other) => overlap(before?.wordsOf(other) ?? [], outline.wordsOf(own)) >= SIMILAR_BODY;
        return former.length === 0 || former.some(isAlike)
            ? "the entry's method is gone from the source"
            : undefined;
    }
    locals({ occurrence }, old, now) {
        const renamed = old.locals.filter((name, index) => name !== now.locals[index]);
        if (renamed.length === 0)
            return '';
        const outline = this.outlineOf(occurrence);
        const member = outline?.memberAround(occurrence.line ?? -1);
        if (!outline || !member)
            return undefined;
        const words = outline.wordsOf(member);
        const variables = words
            .filter((_word, at) => words[at - 1] !== '.' && words[at + 1] !== '(')
            .map(this.evidence.spell);
        return renamed.some((name) => variables.includes(name))
            ? undefined
            : "the entry's variable is gone from the method";
    }
    /** A class or member is renamed when the project declares the new name where it does not declare the old. */
    names({ occurrence }, old, now) {
        const changed = old.names.flatMap((name, index) => (name === now.names[index] ? [] : [index]));
        if (changed.length === 0)
            return '';
        const { bug, source } = occurrence.sighting;
        const owners = [
            ...[...bug.classes, ...bug.methods, ...bug.fields].map(({ className }) => className),
            ...bug.types
                .flatMap(({ descriptor }) => typeNames(descriptor))
                .map((type) => type.replace(/[[\]]/g, '')),
        ].filter((name) => ![primaryClassName(bug), sourceFileOf(bug).className]
            .map(topLevelClass)
            .includes(topLevelClass(name)));
        const declared = [
            source.path,
            ...owners.map((name) => this.locator.locate(fileOfClass(name), bug.report).path),
        ]
            .filter((path) => path !== undefined)
            .map((path) => this.namesDeclaredIn(path));
        const isDeclared = (name = '') => declared.some((names) => names.has(name));
        const isRename = (index) => {
            const oldName = old.names[index] ?? '';
            return isDeclared(now.names[index]) && !isDeclared(oldName) && !this.evidence.hasFileOfClass(oldName);
        };
        return changed.every(isRename) ? 'a field, method or class that it names was renamed' : undefined;
    }
    namesDeclaredIn(path) {
        const { code, spell } = this.evidence;
        return collections_cached(this.declaredNames, path, () => new Set(code.outlineOf(path).all.map(({ kind, name }) => spell(`${kind} ${name}`))));
    }
}

;// CONCATENATED MODULE: ./src/baseline/nearest.ts
/** The table may have this many cells for each item, so that the work grows in proportion. */
const MAX_CELLS_PER_ITEM = 100;
/**
 * Pairs each item of the shorter list with one of the longer, keeping their order, at the least total distance.
 * Edits move code but seldom reorder it, so this holds up where picking the nearest one by one would not.
 */
function pairNearest(left, right, distance) {
    if (left.length > right.length) {
        return pairNearest(right, left, (b, a) => distance(a, b)).map(([b, a]) => [a, b]);
    }
    // Item i pairs with item i + skip, where skip never falls from one item to the next.
    const skips = right.length - left.length + 1;
    const pair = (index, skip) => [left[index], right[index + skip]];
    if (skips === 1 || left.length * skips > MAX_CELLS_PER_ITEM * right.length) {
        return left.map((_item, index) => pair(index, 0));
    }
    const costs = new Float64Array(skips);
    const taken = new Uint8Array(left.length * skips);
    for (let index = 0; index < left.length; index++) {
        let best = Infinity;
        for (let skip = 0; skip < skips; skip++) {
            const cost = (costs[skip] ?? 0) + distance(...pair(index, skip));
            if (cost < best)
                taken[index * skips + skip] = 1;
            costs[skip] = best = Math.min(best, cost);
        }
    }
    const pairs = [];
    for (let index = left.length - 1, skip = skips - 1; index >= 0; index--) {
        while (!taken[index * skips + skip])
            skip--;
        pairs.push(pair(index, skip));
    }
    return pairs;
}

;// CONCATENATED MODULE: ./src/change/edits.ts

/** The edits in the hunks of one file's unified diff, with or without context lines. */
function editsOf(patch) {
    const edits = [];
    let [oldLine, newLine] = [0, 0];
    let open;
    for (const line of patch.split('\n')) {
        const header = /^@@ -(\d+)(,0)?(?:,\d+)? \+(\d+)(,0)?/.exec(line);
        if (header) {
            oldLine = Number(header[1]) + (header[2] ? 1 : 0);
            newLine = Number(header[3]) + (header[4] ? 1 : 0);
            open = undefined;
        }
        else if (newLine === 0 || line.startsWith('\\'))
            continue;
        else if (line.startsWith('+') || line.startsWith('-')) {
            if (!open) {
                edits.push((open = { oldStart: oldLine, newStart: newLine, newCount: 0, removed: [], added: [] }));
            }
            if (line.startsWith('+')) {
                open.newCount = open.added.push(line.slice(1));
                newLine++;
            }
            else {
                open.removed.push(line.slice(1));
                oldLine++;
            }
        }
        else {
            oldLine++;
            newLine++;
            open = undefined;
        }
    }
    return edits;
}
const WHOLE_FILE_ADDED = [
    { oldStart: 1, newStart: 1, newCount: Infinity, removed: [], added: [] },
];
/** The edits that wrote a line of the range, or deleted lines from inside it. */
function editsIn(edits, start, end) {
    return edits.slice(countLeading(edits, ({ newStart, newCount }) => newStart + newCount <= start), countLeading(edits, ({ newStart }) => newStart <= end));
}
/** The old number of a line. For a line that an edit wrote, that edit. */
function trace(edits, line) {
    const edit = edits[countLeading(edits, ({ newStart }) => newStart <= line) - 1];
    if (!edit)
        return line;
    const past = line - (edit.newStart + edit.newCount);
    return past < 0 ? edit : edit.oldStart + edit.removed.length + past;
}
/** Undefined for a line with no counterpart. Lines rewritten one for one keep theirs. */
function oldLineOf(edits, line) {
    const traced = trace(edits, line);
    if (typeof traced === 'number')
        return traced;
    return traced.removed.length === traced.newCount ? traced.oldStart + line - traced.newStart : undefined;
}
/** Where an old line is now. One that was replaced goes to the nearest line of what replaced it. */
function newLineOf(edits, line) {
    const edit = edits[countLeading(edits, ({ oldStart }) => oldStart <= line) - 1];
    if (!edit)
        return line;
    const past = line - (edit.oldStart + edit.removed.length);
    return edit.newStart + (past < 0 ? Math.min(line - edit.oldStart, edit.newCount) : edit.newCount + past);
}
/** The same edits as they lie in a text that `later` edits made of their result, as a merge does. */
function carriedThrough(edits, later) {
    if (later.length === 0 || edits === WHOLE_FILE_ADDED)
        return edits;
    let shift = 0;
    return edits.map((edit) => {
        const newStart = newLineOf(later, edit.newStart);
        const newCount = edit.newCount && newLineOf(later, edit.newStart + edit.newCount - 1) + 1 - newStart;
        const carried = { ...edit, oldStart: newStart - shift, newStart, newCount };
        shift += newCount - edit.removed.length;
        return carried;
    });
}
/** The lines as they were before the edits. */
function undo(lines, edits) {
    let next = 1;
    const parts = edits.flatMap(({ newStart, newCount, removed }) => {
        const kept = lines.slice(next - 1, newStart - 1);
        next = newStart + newCount;
        return [kept, removed];
    });
    return [...parts, lines.slice(next - 1)].flat();
}

;// CONCATENATED MODULE: ./src/baseline/occurrence.ts







const SIMILAR = 0.7;
const MAX_LINES_COMPARED = 50;
/** What the sources and the diff can tell about the bugs of this run. */
class Evidence {
    code;
    view;
    spell;
    coverage;
    classNames = lazy(() => new Set(this.coverage.sources().map(({ className }) => this.spell(`class ${simpleName(className)}`))));
    packages = new Map();
    traits = new Map();
    removals = new Map();
    constructor(code, view, spell, coverage) {
        this.code = code;
        this.view = view;
        this.spell = spell;
        this.coverage = coverage;
    }
    /** For a class as `Traits.names` has it. */
    hasFileOfClass(name) {
        return this.classNames().has(name);
    }
    /** The classes of a package, those too that have no file of their own. */
    classesIn(packageName) {
        return collections_cached(this.packages, packageName, () => {
            const declared = this.coverage.pathsIn(packageName).flatMap((path) => this.code.outlineOf(path).all);
            return new Set(declared.filter(({ kind }) => kind === 'class').map(nestedName));
        });
    }
    traitsOf(sighting) {
        return collections_cached(this.traits, sighting, () => traits_spelled(sighting_traitsOfSighting(sighting, this.code), this.spell));
    }
    /** The removed lines that an added one is a rewrite or a move of. */
    forerunnersIn(file, edit, text) {
        const removals = collections_cached(this.removals, file, () => {
            const lines = file.edits.flatMap((own) => own.removed.map((old, index) => ({ edit: own, line: own.oldStart + index, ...printOf(old) })));
            return {
                text: groupBy(lines, (old) => old.text),
                shape: groupBy(lines, (old) => `${old.edit.oldStart} ${old.shape}`),
            };
        });
        const print = printOf(text);
        const words = wordsOfLine(text);
        const similar = (edit.removed.length <= MAX_LINES_COMPARED ? edit.removed : []).flatMap((old, index) => overlap(words, wordsOfLine(old)) >= SIMILAR ? [{ edit, line: edit.oldStart + index }] : []);
        return [
            ...(removals.shape.get(`${edit.oldStart} ${print.shape}`) ?? []).slice(0, MAX_LINES_COMPARED),
            ...similar,
            ...(removals.text.get(print.text) ?? []).slice(0, MAX_LINES_COMPARED),
        ].map((old) => ({ line: old.line, isInPlace: old.edit === edit }));
    }
}
/** One line on which a bug of this run occurs. What needs the source is worked out only when asked for. */
class Occurrence {
    sighting;
    position;
    evidence;
    held;
    constructor(sighting, position, evidence) {
        this.sighting = sighting;
        this.position = position;
        this.evidence = evidence;
    }
    get traits() {
        return this.evidence.traitsOf(this.sighting);
    }
    get line() {
        return this.facts.line;
    }
    get print() {
        return (this.facts.print ??= printAt(this.sighting.source.path, this.line, this.evidence.code));
    }
    /** Its file, if the diff has edits to it. */
    get editedFile() {
        const { path } = this.sighting.source;
        const state = path === undefined ? undefined : this.evidence.view?.stateOf(path);
        return state?.kind === 'edited' ? state.file : undefined;
    }
    get isOnChangedLine() {
        const file = this.editedFile;
        if (!file)
            return false;
        return this.line === undefined ? file.edits.length > 0 : typeof trace(file.edits, this.line) !== 'number';
    }
    /** Empty for a line that is new. Undefined when no diff tells. */
    get forerunners() {
        const { path } = this.sighting.source;
        const { view, code } = this.evidence;
        const state = path === undefined ? undefined : view?.stateOf(path);
        if (!state || state.kind === 'unknown' || this.line === undefined)
            return undefined;
        if (state.kind === 'untouched')
            return [{ line: this.line, isInPlace: true }];
        const traced = trace(state.file.edits, this.line);
        if (typeof traced === 'number')
            return [{ line: traced, isInPlace: true }];
        const text = code.linesOf(state.file.path)[this.line - 1] ?? '';
        return (this.facts.forerunners ??= this.evidence.forerunnersIn(state.file, traced, text));
    }
    get facts() {
        return (this.held ??= { line: sighting_sourceLineOf(this.sighting, this.position, this.evidence.code) });
    }
}

;// CONCATENATED MODULE: ./src/baseline/match.ts










/** Bounds the work where thousands of bugs in one class differ from their entries. */
const MAX_CANDIDATES = 100;
/**
 * Lets each occurrence that an entry allows cover one occurrence of a bug. Entries go first to bugs that are
 * not suppressed, on unchanged lines, and in the entry's module. `unmatched` are the entries that cover nothing.
 */
function matchBaseline(bugs, baseline, surroundings) {
    if (baseline.entries.length === 0)
        return { matches: new Map(), unmatched: [] };
    const matcher = new match_Matcher(baseline, surroundings);
    // Between equal claims the first wins, so the order must not be that in which the reports were named.
    const occurrencesOf = (sightings) => sightings
        .toSorted((a, b) => collections_compareText(a.bug.report.name, b.bug.report.name))
        .map((sighting) => matcher.occurrencesOf(sighting));
    const own = occurrencesOf(bugs.unsuppressed);
    const byChange = groupBy(own.flat(), ({ isOnChangedLine }) => isOnChangedLine);
    // A suppressed bug still occurs, so its entry is not fixed.
    const tiers = [byChange.get(false) ?? [], byChange.get(true) ?? [], occurrencesOf(bugs.suppressed).flat()];
    for (const tier of tiers)
        matcher.matchInModule(tier);
    for (const tier of tiers)
        matcher.matchAcrossModules(tier);
    const matches = new Map();
    for (const occurrences of own) {
        const covers = occurrences.flatMap((occurrence) => matcher.covers.get(occurrence) ?? []);
        const [cover] = covers;
        if (!cover)
            continue;
        const newLines = occurrences
            .filter((occurrence) => !matcher.covers.has(occurrence))
            .map(({ position }) => position.line ?? -1);
        matches.set(occurrences[0].sighting, newLines.length === 0
            ? { kind: 'covered', cover }
            : { kind: 'repeated', cover, known: covers.length, newLines });
    }
    const used = new Set(Array.from(matcher.covers.values(), ({ entry }) => entry));
    return { matches, unmatched: baseline.entries.filter((entry) => !used.has(entry)) };
}
class match_Matcher {
    baseline;
    covers = new Map();
    open;
    repeats = new Map();
    evidence;
    likeness;
    passes;
    constructor(baseline, { code, view, locator, coverage }) {
        this.baseline = baseline;
        const { entries, spell } = baseline;
        this.open = new Set(entries.flatMap((entry) => entry.slots.map((slot) => ({ entry, slot }))));
        this.evidence = new Evidence(code, view, spell, coverage);
        const classes = lazy(() => new Set(coverage.sources().flatMap(({ path, className }) => {
            const name = `${spell(packageOf(className))} ${spell(simpleName(className))}`;
            return [name, `${spell(moduleOfSource(path) ?? '')} ${name}`];
        })));
        this.likeness = new Likeness(baseline, this.evidence, locator, (entry) => {
            const { packageName, outer } = entry.traits();
            return classes().has(`${entry.isModuleSure ? `${entry.module ?? ''} ` : ''}${packageName} ${outer}`);
        });
        this.passes = exactPasses(baseline);
    }
    occurrencesOf(sighting) {
        const own = sighting_positionsOf(sighting.bug).map((position) => new Occurrence(sighting, position, this.evidence));
        if (own.length > 1)
            this.repeats.set(sighting, own);
        return own;
    }
    matchInModule(tier) {
        // A number may have passed to other code, so there the line is heard before the hash.
        const numbered = tier.filter(({ sighting }) => namesNumberedCode(sighting.bug));
        const plain = tier.filter(({ sighting }) => !namesNumberedCode(sighting.bug));
        this.matchUnmoved(numbered);
        this.matchExactly(plain, 'own');
        this.matchAlike(numbered);
        this.matchExactly(numbered, 'own');
        this.matchExactly(tier, 'unknown');
        this.matchAlike(plain);
    }
    matchAcrossModules(tier) {
        this.matchExactly(tier, 'other');
    }
    left(occurrences) {
        return occurrences.filter((occurrence) => !this.covers.has(occurrence));
    }
    take(open, occurrence, because) {
        this.open.delete(open);
        this.covers.set(occurrence, { entry: open.entry, because });
    }
    /** The same hash on the same line, as in the run that wrote the baseline. */
    matchUnmoved(occurrences) {
        const slots = lazy(() => groupBy(this.open, ({ entry, slot }) => [entry.exactKey, slot.print?.text ?? slot.line].join()));
        for (const occurrence of occurrences) {
            const key = this.baseline.exactKeyOf(occurrence.sighting.bug);
            if (key === undefined)
                continue;
            const module = this.baseline.spell(occurrence.sighting.module);
            const lines = (occurrence.forerunners ?? [occurrence.position]).map(({ line }) => line);
            const open = [occurrence.print?.text, ...lines]
                .flatMap((mark) => slots().get([key, mark].join())?.slice(0, MAX_CANDIDATES) ?? [])
                .find((candidate) => this.open.has(candidate) && (candidate.entry.module ?? module) === module);
            if (open && !this.likeness.isInOtherHost({ ...open, occurrence })) {
                this.take(open, occurrence, SAME_HASH);
            }
        }
    }
    matchExactly(occurrences, modules) {
        const mayCover = (entry) => modules === 'other'
            ? !entry.isModuleSure || !this.likeness.classRemains(entry)
            : (entry.module === undefined) === (modules === 'unknown');
        const keyIn = (module, key) => modules === 'own' && key !== undefined ? `${module ?? ''}\n${key}` : key;
        for (const pass of this.passes) {
            const bugs = this.left(occurrences);
            if (bugs.length === 0)
                return;
            const slots = groupBy(this.open, ({ entry }) => mayCover(entry) ? keyIn(entry.module, pass.ofEntry(entry)) : undefined);
            slots.delete(undefined);
            if (slots.size === 0)
                continue;
            for (const [key, group] of groupBy(bugs, ({ sighting }) => keyIn(this.baseline.spell(sighting.module), pass.ofBug(sighting.bug)))) {
                if (pass.isWhole) {
                    this.matchWhole(slots.get(key) ?? [], group, pass.because);
                    continue;
                }
                for (const [open, occurrence] of pairByPlace(slots.get(key) ?? [], group)) {
                    const isNumbered = namesNumberedCode(occurrence.sighting.bug);
                    if (!isNumbered || !this.likeness.isInOtherHost({ ...open, occurrence })) {
                        this.take(open, occurrence, pass.because);
                    }
                }
            }
        }
    }
    matchWhole(slots, occurrences, because) {
        const byEntry = groupBy(slots, ({ entry }) => entry);
        const firstSlots = uniqueBy(slots, ({ entry }) => entry);
        for (const [open, first] of pairByPlace(firstSlots, uniqueBy(occurrences, ({ sighting }) => sighting))) {
            for (const own of byEntry.get(open.entry) ?? [])
                this.open.delete(own);
            for (const occurrence of this.repeats.get(first.sighting) ?? [first]) {
                this.take(open, occurrence, because);
            }
        }
    }
    matchAlike(occurrences) {
        const bugs = this.left(occurrences).filter(({ sighting }) => !isRough(sighting.bug));
        if (bugs.length === 0)
            return;
        const types = new Set(bugs.map(({ sighting }) => sighting.bug.type));
        const shelves = new Map();
        for (const open of this.open) {
            const { entry } = open;
            if (!types.has(entry.type) || isRoughEntry(entry))
                continue;
            const keys = shelfKeys(entry.type, entry.traits());
            for (const key of this.likeness.classRemains(entry) ? keys.slice(0, 2) : keys) {
                append(shelves, key, open);
            }
            append(shelves, lineKey(keys, open.slot.print?.text ?? open.slot.line), open);
        }
        const pairs = bugs.flatMap((occurrence) => candidatesFor(occurrence, shelves, this.baseline.spell).flatMap((open) => {
            const alike = this.likeness.of({ ...open, occurrence });
            return alike ? [{ open, occurrence, ...alike }] : [];
        }));
        const contested = new Set();
        const isFree = ({ open, occurrence }) => this.open.has(open) &&
            !this.covers.has(occurrence) &&
            !contested.has(open) &&
            !contested.has(occurrence);
        for (const [, equals] of [...groupBy(pairs, ({ doubt }) => doubt)].sort(([a], [b]) => a - b)) {
            // With no diff to choose between two methods that fit as well, either could be the new one.
            const blind = equals.filter((pair) => isFree(pair) && !pair.occurrence.forerunners);
            for (const [open, rivals] of groupBy(blind, (pair) => pair.open)) {
                if (new Set(rivals.map(({ occurrence }) => memberKey(occurrence.traits))).size > 1) {
                    contested.add(open);
                }
            }
            for (const pair of equals)
                if (isFree(pair))
                    this.take(pair.open, pair.occurrence, pair.because);
        }
    }
}
function candidatesFor(occurrence, shelves, spell) {
    const { sighting, traits, editedFile } = occurrence;
    const former = editedFile ? { ...traits, outer: spell(stemOf(editedFile.oldPath)) } : traits;
    const marks = [occurrence.print?.text, ...(occurrence.forerunners ?? []).map(({ line }) => line)];
    const keys = [traits, former].flatMap((own) => {
        const byName = shelfKeys(sighting.bug.type, own);
        return byName.toSpliced(1, 0, ...marks.map((mark) => lineKey(byName, mark)));
    });
    return [...new Set(keys.flatMap((key) => shelves.get(key)?.slice(0, MAX_CANDIDATES) ?? []))].slice(0, MAX_CANDIDATES);
}
function memberKey({ packageName, outer, inner, within, method, parameters }) {
    return [packageName, outer, inner, within, method, parameters].join('\n');
}
/** From the nearest kin to the farthest. The last two are for entries whose class is gone. */
function shelfKeys(type, { fixed, packageName, outer, inner, method }) {
    const inClass = `${type}\n${fixed}\n${packageName}.${outer}`;
    return [
        `${inClass}\n${inner}#${method}`,
        inClass,
        `${type}\n${fixed}\n${outer}`,
        `${type}\n${fixed}\n#${method}`,
    ];
}
/** Finds the entry on a bug's own line among more of its class's entries than are tried. */
function lineKey([, inClass], mark) {
    return `${inClass ?? ''}\n@${mark ?? ''}`;
}
const SAME_HASH = 'it has the same instance hash';
/** From the surest sign of being the same bug to the roughest, which only xdocs has to rely on. */
function exactPasses(baseline) {
    const eitherSide = (because, needs, keyOf) => [
        {
            because,
            ofEntry: ({ located }) => (located && needs(located.bug) ? keyOf(located.bug) : undefined),
            ofBug: keyOf,
        },
        {
            because,
            ofEntry: ({ located }) => located && keyOf(located.bug),
            ofBug: (bug) => (needs(bug) ? keyOf(bug) : undefined),
        },
    ];
    return [
        { because: SAME_HASH, ofEntry: ({ exactKey }) => exactKey, ofBug: (bug) => baseline.exactKeyOf(bug) },
        ...eitherSide('one lacks a hash, and they name the same code', ({ hash }) => hash === undefined, identity),
        ...eitherSide('one is from xdocs, and they agree in pattern and class', isRough, roughIdentity).map((pass) => ({ ...pass, isWhole: true })),
    ];
}
function pairByPlace(slots, occurrences) {
    slots.sort((a, b) => (a.slot.line ?? 0) - (b.slot.line ?? 0));
    occurrences.sort((a, b) => (a.position.line ?? 0) - (b.position.line ?? 0));
    return pairNearest(slots, occurrences, distance);
}
/** Measured from the nearer end of the method, so that code added above or below makes no difference. */
function distance({ slot }, occurrence) {
    if (slot.print) {
        const { print } = occurrence;
        return print?.text === slot.print.text ? 0 : print?.shape === slot.print.shape ? 1 : 2;
    }
    // What the diff shows is nearer than any position, which new code may have taken.
    if (occurrence.forerunners?.some(({ line }) => line === slot.line))
        return -1;
    const apart = (key) => Math.abs((slot[key] ?? NaN) - (occurrence.position[key] ?? NaN));
    const inMethod = Math.min(apart('fromStart'), apart('fromEnd')) + apart('fromStart') / 1e3;
    const inFile = apart('line') || 0;
    return (Number.isNaN(inMethod) ? inFile : inMethod) + (apart('offset') || 0) / 1e6 + inFile / 1e9;
}

;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./src/baseline/record.ts







const record_FORMAT = 1;
/** GitHub takes 65,535 bytes of text, of which the envelope needs some. */
const MAX_LENGTH = 65_000;
/** More than this never fit, so the work is not begun. */
const MAX_BUGS = 12_000;
const MAX_UNPACKED_BYTES = 4 * 1024 * 1024;
const OVERFLOWED = 'overflowed';
const NAMED_TRAITS = ['packageName', 'outer', 'inner', 'method', 'parameters', 'within', 'fixed'];
/** Like values lie together, as they compress better so. */
const COLUMNS = ['type', 'module', 'hash', 'counts', 'line', 'name', ...NAMED_TRAITS];
/** Every name is kept as 16 bits. A wrong match needs them all to agree, and '' stays ''. */
const numberOf = (name) => (name === '' ? 0 : 1 + (digest_digest(name) % 0xffff));
const spellNumber = (number) => (number === 0 ? '' : String(number));
const spell = (name) => spellNumber(numberOf(name));
const hashOf = (bug) => bug.hash ?? identity(bug);
const exactKey = (type, ...parts) => `${type} ${parts.join(' ')}`;
/** All the bugs of a run, in about 16 bytes each, as text that is safe in an HTML comment. */
function encodeRecord(bugs, code) {
    const overflow = { text: `${record_FORMAT}:${OVERFLOWED}`, isWhole: false };
    if (bugs.length > MAX_BUGS)
        return overflow;
    const rows = bugs
        .map((sighting) => ({
        sighting,
        traits: spelled(traitsOfSighting(sighting, code), spell),
        lines: positionsOf(sighting.bug).map((position) => Math.min(0xffff, sourceLineOf(sighting, position, code) ?? 0)),
    }))
        .map((row) => ({
        ...row,
        order: [spell(row.sighting.module), row.traits.packageName, row.traits.outer]
            .map((part) => part.padStart(5))
            .join(),
    }))
        .sort((a, b) => compareText(a.order, b.order) || (a.lines[0] ?? 0) - (b.lines[0] ?? 0));
    const types = new Map();
    const columns = new Map();
    const put = (column, ...values) => void cached(columns, column, () => []).push(...values);
    let previous = { packageName: 0, outer: 0 };
    for (const { sighting, traits, lines } of rows) {
        const { bug, module } = sighting;
        put('type', cached(types, bug.type, () => types.size));
        put('module', numberOf(module));
        put('hash', numberOf(hashOf(bug)));
        put('counts', Math.min(lines.length, 0xffff), traits.locals.length * 2 + Number(traits.isNumbered), traits.names.length);
        for (const line of lines.slice(0, 0xffff))
            put('line', line);
        put('name', ...[...traits.locals, ...traits.names].map(Number));
        const sorted = { packageName: Number(traits.packageName), outer: Number(traits.outer) };
        // The rows are in the order of these two, so the step from the last row is small.
        for (const key of NAMED_TRAITS) {
            put(key, key === 'packageName' || key === 'outer'
                ? (sorted[key] - previous[key]) & 0xffff
                : Number(traits[key]));
        }
        previous = sorted;
    }
    const parts = COLUMNS.map((column) => columns.get(column) ?? []);
    const header = JSON.stringify({ types: [...types.keys()], lengths: parts.map(({ length }) => length) });
    const bytes = Buffer.concat([
        Buffer.from(`${header}\n`),
        ...parts.map((part) => Buffer.from(part.flatMap((value) => [value & 0xff, value >>> 8]))),
    ]);
    const packed = brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }).toString('base64');
    const text = `${record_FORMAT}:${packed}:${digest(packed)}`;
    return text.length <= MAX_LENGTH ? { text, isWhole: true } : overflow;
}
/** The bugs of a record, or a phrase for what is wrong with it. */
function decodeRecord(text, hasLinesOfBase) {
    const [format = '', packed = '', check] = text.split(':');
    if (/^\d+$/.test(format) && Number(format) > record_FORMAT)
        return 'is from a newer release of findbugs-filter';
    if (packed === OVERFLOWED)
        return 'overflowed, as that run had too many bugs';
    if (format !== String(record_FORMAT) || check !== String(digest_digest(packed)))
        return 'is damaged';
    try {
        const entries = record_entriesOf((0,external_node_zlib_namespaceObject.brotliDecompressSync)(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES }));
        const exactKeyOf = (bug) => {
            const top = topLevelClass(primaryClassName(bug));
            const { method } = traitsOf(bug, '');
            return exactKey(bug.type, ...[hashOf(bug), packageOf(top), simpleName(top), method].map(spell));
        };
        return { entries, spell, exactKeyOf, hasLinesOfBase };
    }
    catch {
        return 'is damaged';
    }
}
function record_entriesOf(bytes) {
    const headerEnd = bytes.indexOf('\n');
    const { types, lengths } = JSON.parse(bytes.toString('utf8', 0, headerEnd));
    const starts = new Map(COLUMNS.map((column, index) => [
        column,
        headerEnd + 1 + 2 * lengths.slice(0, index).reduce((a, b) => a + b, 0),
    ]));
    const next = (column) => {
        const at = starts.get(column);
        starts.set(column, at + 2);
        return bytes.readUInt16LE(at);
    };
    const several = (count, column) => Array.from({ length: count }, () => next(column));
    const running = { packageName: 0, outer: 0 };
    const named = (key) => spellNumber(key === 'packageName' || key === 'outer'
        ? (running[key] = (running[key] + next(key)) & 0xffff)
        : next(key));
    return Array.from({ length: lengths[0] ?? 0 }, () => {
        const type = String(types[next('type')]);
        const [lineCount = 0, locals = 0, names = 0] = several(3, 'counts');
        const traits = {
            ...Object.fromEntries(NAMED_TRAITS.map((key) => [key, named(key)])),
            isNumbered: locals % 2 === 1,
            locals: several(locals >>> 1, 'name').map(spellNumber),
            names: several(names, 'name').map(spellNumber),
        };
        return {
            type,
            exactKey: exactKey(type, spellNumber(next('hash')), traits.packageName, traits.outer, traits.method),
            module: spellNumber(next('module')),
            isModuleSure: true,
            slots: several(lineCount, 'line').map((line) => ({
                ...NO_POSITION,
                line: line || undefined,
                print: undefined,
            })),
            traits: () => traits,
            located: undefined,
        };
    });
}

;// CONCATENATED MODULE: ./src/change/change.ts
const NO_PATCH = 'its file changed, and the diff does not say which lines';
/** The paths that the change leaves empty, by removing or moving their files. */
function gonePaths({ files }) {
    return [...files].flatMap(([path, { removed, previousPath }]) => (removed ? path : (previousPath ?? [])));
}
function unknownDiff(why) {
    return { files: new Map(), incomplete: why };
}
/** A change of which only `base` is known, in a checkout that is its head. */
function localChange(base) {
    return { bases: [base], shownOnHead: true, headFiles: () => Promise.resolve(new Map()), doubts: [] };
}

;// CONCATENATED MODULE: ./src/change/edited-file.ts



function keyOf(declaration) {
    const owner = ownerOf(declaration);
    return `${owner ? nestedName(owner) : ''}#${declaration.header}`;
}
/** A file with its edits, from which its earlier text and declarations follow. */
class EditedFile {
    path;
    oldPath;
    edits;
    code;
    oldLines = lazy(() => undo(this.code.linesOf(this.path), this.edits));
    oldOutline = lazy(() => new Outline(this.oldLines().join('\n'), this.oldPath));
    oldHeaders = lazy(() => groupBy(this.oldOutline().all, keyOf));
    newHeaders = lazy(() => groupBy(this.code.outlineOf(this.path).all, keyOf));
    oldByName = lazy(() => groupBy(this.oldOutline().all, ({ kind, name }) => `${kind} ${name}`));
    classTouches = new Map();
    constructor(path, oldPath, edits, code) {
        this.path = path;
        this.oldPath = oldPath;
        this.edits = edits;
        this.code = code;
    }
    touch(start, end) {
        const edits = editsIn(this.edits, start, end);
        const written = edits.find(({ newCount }) => newCount > 0);
        if (written)
            return Math.max(start, written.newStart);
        return edits.length > 0 ? 'deleted' : undefined;
    }
    /** Like `touch`, but blind to comments and blank lines. */
    codeTouch(start, end) {
        const outline = this.code.outlineOf(this.path);
        const edits = editsIn(this.edits, start, end);
        for (const { newStart, newCount } of edits) {
            for (let line = Math.max(start, newStart); line <= Math.min(end, newStart + newCount - 1); line++) {
                if (outline.hasCode(line))
                    return line;
            }
        }
        return edits.some((edit) => this.removedCode(edit)) ? 'deleted' : undefined;
    }
    /** Whether code between two lines was taken out, with none in its place. */
    hasGapBetween(start, end) {
        return editsIn(this.edits, start, end).some((edit) => edit.newCount === 0 && this.removedCode(edit));
    }
    /** Whether the annotations, modifiers or signature of a declaration changed. Layout and comments do not count. */
    headerTouch(declaration) {
        const { start, headerEnd, line, name } = declaration;
        // An annotation that was deleted or commented out lay just above what is left.
        if (editsIn(this.edits, start - 1, headerEnd + 1).length === 0)
            return undefined;
        const key = keyOf(declaration);
        const isKept = this.touch(line, line) === undefined && this.formerSelf(declaration)?.header === declaration.header;
        if (isKept || (this.oldHeaders().get(key)?.length ?? 0) >= (this.newHeaders().get(key)?.length ?? 0)) {
            return undefined;
        }
        const touch = name === '' ? this.touch(start, headerEnd) : this.codeTouch(start, headerEnd);
        return typeof this.touch(line, line) === 'number' ? line : (touch ?? 'deleted');
    }
    /** Whether a class's header changed in its annotations or modifiers, and not only in its supertypes. */
    modifiersTouch(declaration) {
        const touch = this.headerTouch(declaration);
        return touch !== undefined && this.formerSelf(declaration)?.modifiers !== declaration.modifiers
            ? touch
            : undefined;
    }
    /** Whether the declaration of a class or of one of its members changed, or a member was taken out. */
    classTouch(declaration) {
        return collections_cached(this.classTouches, declaration.span[0], () => {
            if (editsIn(this.edits, declaration.start - 1, declaration.end).length === 0)
                return undefined;
            const touches = [declaration, ...declaration.children].map((own) => this.headerTouch(own));
            const written = touches.find((touch) => typeof touch === 'number');
            const lostMember = (this.formerSelf(declaration)?.children.length ?? 0) > declaration.children.length;
            return written ?? (lostMember || touches.includes('deleted') ? 'deleted' : undefined);
        });
    }
    /** The declaration of that kind and name that stood in its place before. */
    formerSelf({ kind, name, line }) {
        const traced = trace(this.edits, line);
        const same = this.oldByName().get(`${kind} ${name}`) ?? [];
        if (same.length === 1)
            return same[0];
        return typeof traced === 'number'
            ? same.find((old) => old.line === traced)
            : same.findLast((old) => holdsLine(old, traced.oldStart));
    }
    removedCode({ oldStart, removed }) {
        return removed.some((_text, index) => this.oldOutline().hasCode(oldStart + index));
    }
}

;// CONCATENATED MODULE: ./src/change/change-view.ts





const UNTOUCHED = { kind: 'untouched' };
/** One diff, seen from the analysed code and in its line numbers. */
class ChangeView {
    diff;
    head;
    code;
    /** The head paths of the files that were added, edited or moved. */
    changedPaths;
    removedFiles = lazy(() => [...this.diff.files]
        .filter(([, { removed }]) => removed)
        .map(([path, { edits }]) => ({
        path,
        lines: typeof edits === 'string' ? [] : edits.flatMap(({ removed }) => removed),
    })));
    /** The names, without their extensions, of the files that were removed or moved. */
    goneStems = lazy(() => gonePaths(this.diff).map(stemOf));
    changedByName;
    states = new Map();
    constructor(diff, head, code) {
        this.diff = diff;
        this.head = head;
        this.code = code;
        this.changedPaths = [...diff.files].filter(([, { removed }]) => !removed).map(([path]) => path);
        this.changedByName = groupBy(this.changedPaths, baseName);
    }
    hasChangedFileNamed(name) {
        return this.changedByName.has(name);
    }
    stateOf(path) {
        return collections_cached(this.states, path, () => {
            const unlisted = (why) => why === undefined ? UNTOUCHED : { kind: 'unknown', why, isListed: false };
            const listed = (why) => ({ kind: 'unknown', why, isListed: true });
            const headFile = this.head.file(path);
            if (headFile === 'absent')
                return UNTOUCHED;
            const headPath = headFile === 'unknown' ? path : headFile.path;
            const changed = this.diff.files.get(headPath);
            if (!changed && headFile === 'unknown' && this.hasChangedFileNamed(baseName(path))) {
                return unlisted('its file could not be found in the head commit, and one of that name changed');
            }
            if (!changed) {
                return unlisted(this.isInChangedSubmodule(path) ? 'it is in a submodule that changed' : this.diff.incomplete);
            }
            if (changed.removed)
                return UNTOUCHED;
            if (typeof changed.edits === 'string')
                return listed(changed.edits);
            if (headFile === 'unknown' && changed.edits.length > 0) {
                return listed('its file changed, and its line could not be mapped to the head commit');
            }
            if (changed.edits.some(({ added }) => added.some((line) => /\r./.test(line)))) {
                return listed('its file changed, and has line ends that git does not count');
            }
            const edits = carriedThrough(changed.edits, headFile === 'unknown' ? [] : headFile.edits);
            return {
                kind: 'edited',
                file: new EditedFile(path, changed.previousPath ?? headPath, edits, this.code),
            };
        });
    }
    /** A diff lists a submodule as one file. */
    isInChangedSubmodule(path) {
        const folder = folderOf(path);
        return folder !== '' && (this.diff.files.has(folder) || this.isInChangedSubmodule(folder));
    }
}

;// CONCATENATED MODULE: ./src/change/head-view.ts

/** Translates places in the analysed code, which may be a merge commit, to the head commit. */
class HeadView {
    files;
    shownOnHead;
    /** `files` holds those that differ between the two. */
    constructor(files = new Map(), shownOnHead = true) {
        this.files = files;
        this.shownOnHead = shownOnHead;
    }
    file(path) {
        return this.files.get(path) ?? { path, edits: [] };
    }
    /** Undefined when only the base branch has that line. */
    shownAt(place) {
        const file = this.shownOnHead ? this.files.get(place.path) : undefined;
        if (file === undefined || file === 'unknown')
            return place;
        if (file === 'absent')
            return undefined;
        const line = oldLineOf(file.edits, place.line);
        return line === undefined ? undefined : { path: file.path, line };
    }
}

;// CONCATENATED MODULE: ./src/xml/attributes.ts

const [SPACE, DOUBLE_QUOTE] = [0x20, 0x22];
const NAME_SLOTS = 1024;
/**
 * Reads the wanted attributes of tags that the scanner has found well-formed. It looks names up without
 * cutting them out of the tag, which would be most of the work of reading a report.
 */
function attributeReader(wanted) {
    const slotOf = (text, start, end) => ((end - start) * 67 + text.charCodeAt(start) * 7 + text.charCodeAt(end - 1)) % NAME_SLOTS;
    const slots = Array.from({ length: NAME_SLOTS }, () => []);
    for (const name of wanted)
        slots[slotOf(name, 0, name.length)]?.push(name);
    return (tag) => {
        const attributes = {};
        const isPlain = !tag.includes('&') && !tag.includes('\n') && !tag.includes('\t');
        for (let equals = tag.indexOf('='); equals >= 0;) {
            let end = equals;
            while (tag.charCodeAt(end - 1) <= SPACE)
                end--;
            let start = end - 1;
            while (tag.charCodeAt(start - 1) > SPACE)
                start--;
            let opening = equals + 1;
            while (tag.charCodeAt(opening) <= SPACE)
                opening++;
            const closing = tag.indexOf(tag.charCodeAt(opening) === DOUBLE_QUOTE ? '"' : "'", opening + 1);
            for (const name of slots[slotOf(tag, start, end)] ?? []) {
                if (name.length !== end - start || !tag.startsWith(name, start))
                    continue;
                const raw = tag.slice(opening + 1, closing);
                attributes[name] = isPlain ? raw : attributeValue(raw);
            }
            equals = tag.indexOf('=', closing);
        }
        return attributes;
    };
}
/** Every attribute of a well-formed tag, with its value as written. */
function writtenAttributes(tag) {
    return [...tag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)].map(([, name = '', quoted = '']) => [
        name,
        quoted.slice(1, -1),
    ]);
}

;// CONCATENATED MODULE: ./src/xml/limits.ts
const MIB = 1024 * 1024;
const limits_MAX_DEPTH = 200;
/** One tag, comment or run of text, and one bug: each is held in memory whole. */
const MAX_PIECE_LENGTH = 16 * MIB;
const MAX_FILTER_BYTES = 16 * MIB;
const MAX_REPORT_BYTES = 2048 * MIB;

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/xml/decode.ts



/** The source as text, without a byte-order mark and with every line ending as `\n`. */
function* decode(source) {
    const encoding = detectEncoding(source);
    let atStart = true;
    let afterReturn = false;
    for (const chunk of encoding === 'utf-8' ? decodeUtf8(source) : decodeOther(source, encoding)) {
        let { text } = chunk;
        if (text === '')
            continue;
        if (atStart)
            text = text.replace(/^\ufeff+/, '');
        if (afterReturn && text.startsWith('\n'))
            text = text.slice(1);
        atStart = false;
        afterReturn = text.endsWith('\r');
        yield { text: text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text, damaged: chunk.damaged };
    }
}
function detectEncoding(source) {
    const head = firstBytes(source).toString('latin1');
    if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff'))
        throw decode_unsupported(source, 'UTF-32');
    if (head.startsWith('\xff\xfe') || /^[<\s]\0/.test(head))
        return 'utf-16le';
    if (head.startsWith('\xfe\xff') || /^\0[<\s]/.test(head))
        return 'utf-16be';
    const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
    // A declaration that reads as ASCII cannot be in the UTF-16 that it claims.
    if (declared === undefined || /^utf[-_]?(8|16|32)/i.test(declared))
        return 'utf-8';
    // SpotBugs reads every file as UTF-8, and legacy text is all but never valid UTF-8 by chance.
    if (!/2022/.test(declared) && isWhollyUtf8(source))
        return 'utf-8';
    return declared.replace(/^(?:cp|ms)(125\d)$/i, 'windows-$1').replace(/^iso8859[_-]/i, 'iso-8859-');
}
function firstBytes(source) {
    const parts = [];
    let length = 0;
    for (const chunk of source.chunks()) {
        parts.push(Buffer.from(chunk.subarray(0, 1024)));
        length += chunk.length;
        if (length >= 1024)
            break;
    }
    return Buffer.concat(parts);
}
function isWhollyUtf8(source) {
    for (const { damaged } of decodeUtf8(source))
        if (damaged)
            return false;
    return true;
}
function* decodeUtf8(source) {
    const toText = (bytes) => ({ text: bytes.toString(), damaged: !(0,external_node_buffer_namespaceObject.isUtf8)(bytes) });
    let heldBack = Buffer.alloc(0);
    for (const chunk of source.chunks()) {
        const bytes = heldBack.length > 0 ? Buffer.concat([heldBack, chunk]) : chunk;
        const end = endOfWholeCharacters(bytes);
        heldBack = Buffer.from(bytes.subarray(end));
        yield toText(bytes.subarray(0, end));
    }
    yield toText(heldBack);
}
/** Where the last character starts if the next chunk may continue it, else the length. */
function endOfWholeCharacters(bytes) {
    for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
        const byte = bytes.readUInt8(at);
        if (byte >= 0xc0)
            return at;
        if (byte < 0x80)
            break;
    }
    return bytes.length;
}
function* decodeOther(source, encoding) {
    let decoder;
    try {
        decoder = new external_node_util_namespaceObject.TextDecoder(encoding);
    }
    catch {
        throw decode_unsupported(source, encoding);
    }
    for (const chunk of source.chunks())
        yield { text: decoder.decode(chunk, { stream: true }), damaged: false };
    yield { text: decoder.decode(), damaged: false };
}
function decode_unsupported(source, encoding) {
    return new InputError({ file: source.name, line: 1 }, `The encoding ${encoding} is not supported.`, 'Save the file as UTF-8.');
}

;// CONCATENATED MODULE: ./src/xml/wrong-kind.ts

const ROOTS = {
    report: 'BugCollection',
    baseline: 'BugCollection',
    filter: 'FindBugsFilter',
    'build file': 'project',
};
const USE_XML_REPORT = 'Use the XML report: target/spotbugsXml.xml in Maven; in Gradle, turn on the "xml" report of the SpotBugs task.';
const USE_FILTER = 'A filter file is XML with a <FindBugsFilter> root; <FindBugsFilter/> has no rules.';
function isHandWritten({ role }) {
    return role === 'filter' || role === 'build file';
}
function wrongKind(source, what, remedy, line) {
    if (source.role === 'build file') {
        return new InputError({ file: source.name, line }, `This is ${what}, not a <project>.`, 'Mend the file.');
    }
    const expected = source.role === 'filter' ? 'filter' : 'XML report';
    return new InputError({ file: source.name, line }, `This is ${what}, not a SpotBugs ${expected}.`, remedy ?? (source.role === 'filter' ? USE_FILTER : USE_XML_REPORT));
}
function checkRoot(source, root) {
    if (root === ROOTS[source.role])
        return;
    if (root === 'FindBugsFilter') {
        const instead = source.role === 'baseline' ? 'A baseline is a report of known bugs; pass' : 'Pass';
        throw wrongKind(source, 'a filter file', `${instead} a filter as exclude-filter or include-filter.`);
    }
    if (root === 'BugCollection') {
        throw wrongKind(source, 'a report', 'Pass it as path, or as baseline if it lists known bugs.');
    }
    throw wrongKind(source, root.toLowerCase() === 'html' ? 'an HTML page' : `XML with the root <${root}>`);
}
/** The error for a file that starts with `text` where a tag should be. */
function notXml(source, text, line) {
    if (/^[{[]\s*["{}\]]/.test(text))
        return wrongKind(source, /sarif|"runs"/i.test(text) ? 'SARIF' : 'JSON');
    if (text.startsWith('version https://git-lfs')) {
        return wrongKind(source, 'a Git LFS pointer', 'Check out with "lfs: true".');
    }
    if (text.includes('\0'))
        return wrongKind(source, 'a binary or compressed file');
    // The text is not quoted: a link in a pull request could make it any file on the runner.
    return wrongKind(source, 'plain text where the first tag should be', undefined, line);
}
function emptyFile(source) {
    if (source.role === 'build file')
        return wrongKind(source, 'an empty file');
    return new InputError({ file: source.name }, `The ${source.role} is empty.`, source.role === 'filter'
        ? USE_FILTER
        : 'SpotBugs did not finish writing it: check the build log and run it again.');
}

;// CONCATENATED MODULE: ./src/xml/scanner.ts





const scanner_SPACE = '[ \\t\\n]';
const NAME = '[A-Za-z_:\\u00c0-\\ufffd][\\w:.\\-\\u00b7-\\ufffd]*';
const START_TAG = new RegExp(`<${NAME}(?:${scanner_SPACE}+${NAME}${scanner_SPACE}*=${scanner_SPACE}*(?:"[^<"]*"|'[^<']*'))*${scanner_SPACE}*/?>`, 'y');
const END_TAG = new RegExp(`</${NAME}${scanner_SPACE}*>`, 'y');
const DOCTYPE = /<!DOCTYPE\s(?:[^[>"']|"[^"]*"|'[^']*')*(?:>|\[[^]*?\]\s*>)/iy;
const [SLASH, BANG, QUESTION, BLANK, OPENING, CLOSING] = [0x2f, 0x21, 0x3f, 0x20, 0x3c, 0x3e];
const INCOMPLETE = -1;
/** Checks that a file is well-formed while it streams past, and tells where its pieces are. */
class XmlScanner {
    source;
    events;
    buffer = '';
    at = 0;
    nextAmpersand = -1;
    countedTo = 0;
    countedLines = 1;
    damaged = false;
    rootPrefix;
    openNames = [];
    constructor(source, events) {
        this.source = source;
        this.events = events;
    }
    run() {
        for (const { text, damaged } of decode(this.source)) {
            this.damaged ||= damaged;
            this.line();
            this.buffer = this.buffer.slice(this.at) + text;
            this.at = this.countedTo = 0;
            this.nextAmpersand = this.buffer.indexOf('&');
            // No tag holds a '<', so every tag before the last one is complete.
            this.scanTo(this.buffer.lastIndexOf('<'));
            if (this.buffer.length - this.at > MAX_PIECE_LENGTH)
                this.refuseLongPiece();
        }
        this.scanTo(this.buffer.length);
        if (this.openNames.length > 0 || this.at < this.buffer.length)
            throw this.truncated();
        if (this.rootPrefix === undefined)
            throw emptyFile(this.source);
    }
    /** The line on which the current piece starts. */
    line() {
        let at = this.countedTo;
        while ((at = this.buffer.indexOf('\n', at) + 1) > 0 && at <= this.at)
            this.countedLines++;
        this.countedTo = this.at;
        return this.countedLines;
    }
    error(cause, remedy) {
        const usual = isHandWritten(this.source) ? 'Mend the XML.' : 'Run SpotBugs again to get a sound report.';
        return new InputError({ file: this.source.name, line: this.line() }, cause, remedy ?? usual);
    }
    scanTo(limit) {
        while (this.at < limit) {
            const end = this.scanPiece();
            if (end === INCOMPLETE)
                return;
            this.at = end;
        }
    }
    scanPiece() {
        const { buffer, at } = this;
        if (buffer.charCodeAt(at) !== OPENING) {
            const tagStart = buffer.indexOf('<', at);
            return this.scanText(tagStart < 0 ? buffer.length : tagStart);
        }
        const kind = buffer.charCodeAt(at + 1);
        if (kind === SLASH)
            return this.scanEndTag();
        if (kind === BANG)
            return this.scanDeclaration();
        if (kind === QUESTION)
            return this.scanDelimited('<?', '?>');
        return this.scanStartTag();
    }
    scanText(end) {
        if (this.openNames.length > 0) {
            if (end === this.buffer.length)
                return end;
            this.checkReferences(end);
            if (this.wantsText())
                this.events.text(this.buffer.slice(this.at, end));
            return end;
        }
        const text = this.buffer.slice(this.at, end);
        if (text.trim() !== '') {
            this.at += text.search(/\S/);
            if (this.rootPrefix === undefined)
                throw notXml(this.source, text.trimStart(), this.line());
            throw this.error('There is text after the closing tag of the root element.');
        }
        return end;
    }
    wantsText() {
        return this.events.wantsText?.() ?? true;
    }
    scanStartTag() {
        START_TAG.lastIndex = this.at;
        if (!START_TAG.test(this.buffer))
            throw this.badTag();
        const end = START_TAG.lastIndex;
        const tag = this.buffer.slice(this.at, end);
        const name = this.nameAt(this.at + 1);
        const depth = this.openNames.length;
        if (depth === 0)
            this.enterRoot(name);
        if (depth >= limits_MAX_DEPTH)
            throw this.error(`Elements are nested deeper than the limit of ${limits_MAX_DEPTH}.`);
        if (this.damaged && tag.includes('\ufffd')) {
            throw this.error('This tag has bytes that are not UTF-8.', 'Save the file as UTF-8, or declare its encoding.');
        }
        this.checkReferences(end);
        const localName = this.withoutPrefix(name);
        this.events.open(localName, localName === name ? tag : tag.replace(name, localName), depth);
        if (tag.charCodeAt(tag.length - 2) === SLASH)
            this.events.close('', depth);
        else
            this.openNames.push(name);
        return end;
    }
    nameAt(start) {
        const { buffer } = this;
        let end = start;
        for (let code; (code = buffer.charCodeAt(end)) > BLANK && code !== SLASH && code !== CLOSING;)
            end++;
        return buffer.slice(start, end);
    }
    enterRoot(name) {
        if (this.rootPrefix !== undefined) {
            throw this.error(`<${name}> follows the end of the root element.`, 'Keep one document in each file.');
        }
        this.rootPrefix = name.slice(0, name.indexOf(':') + 1);
        checkRoot(this.source, this.withoutPrefix(name));
    }
    withoutPrefix(name) {
        return this.rootPrefix && name.startsWith(this.rootPrefix) ? name.slice(this.rootPrefix.length) : name;
    }
    scanEndTag() {
        END_TAG.lastIndex = this.at;
        if (!END_TAG.test(this.buffer))
            throw this.badTag();
        const tag = this.buffer.slice(this.at, END_TAG.lastIndex);
        const name = this.nameAt(this.at + 2);
        const expected = this.openNames.pop();
        if (name !== expected) {
            throw this.error(`</${name}> stands where ${expected ? `</${expected}>` : 'no closing tag'} belongs.`);
        }
        this.events.close(this.rootPrefix ? `</${this.withoutPrefix(name)}>` : tag, this.openNames.length);
        return this.at + tag.length;
    }
    scanDeclaration() {
        const { buffer, at } = this;
        if (buffer.startsWith('<!--', at)) {
            return this.scanDelimited('<!--', '-->', (text) => {
                if (`${text}-`.includes('--'))
                    throw this.error('This comment holds "--", which XML forbids.');
                this.events.comment?.(text);
            });
        }
        if (buffer.startsWith('<![CDATA[', at) && this.openNames.length > 0) {
            return this.scanDelimited('<![CDATA[', ']]>', (text) => {
                if (this.wantsText())
                    this.events.text(escapeXml(text));
            });
        }
        if (this.rootPrefix !== undefined || !/^<!DOCTYPE/i.test(buffer.slice(at, at + 9)))
            throw this.badTag();
        DOCTYPE.lastIndex = at;
        const doctype = DOCTYPE.exec(buffer)?.[0];
        if ((doctype ?? buffer.slice(at)).includes('<!ENTITY')) {
            throw this.error('The DOCTYPE declares entities, which are never expanded or fetched.', 'Write their text in place and remove the declarations.');
        }
        return doctype === undefined ? INCOMPLETE : at + doctype.length;
    }
    scanDelimited(opening, closing, use) {
        const end = this.buffer.indexOf(closing, this.at + opening.length);
        if (end < 0)
            return INCOMPLETE;
        use?.(this.buffer.slice(this.at + opening.length, end));
        return end + closing.length;
    }
    checkReferences(end) {
        // Maven knows HTML's entities too.
        if (this.source.role === 'build file')
            return;
        while (this.nextAmpersand >= 0 && this.nextAmpersand < end) {
            const at = this.nextAmpersand;
            if (at >= this.at && !isReferenceAt(this.buffer, at)) {
                this.at = at;
                const written = /^&[#\w]*;?/.exec(this.buffer.slice(at, at + 30))?.[0] ?? '&';
                throw this.error(`"${written}" is not an XML reference.`, 'Write a literal & as &amp;.');
            }
            this.nextAmpersand = this.buffer.indexOf('&', at + 1);
        }
    }
    badTag() {
        const rest = this.buffer.slice(this.at);
        // HTML is seldom well-formed, and its kind is the more useful thing to tell.
        if (this.rootPrefix === undefined && /^<html\s/i.test(rest))
            checkRoot(this.source, 'html');
        const nextTag = rest.indexOf('<', 1);
        const tag = nextTag < 0 ? rest : rest.slice(0, nextTag);
        const inValue = /^<[^"']*(?:(?:"[^"]*"|'[^']*')[^"']*)*(?:"[^"]*|'[^']*)$/.test(tag.slice(0, 10_000));
        if (nextTag < 0 && (inValue || !tag.trimEnd().endsWith('>')))
            return this.truncated();
        const shown = tag.trim().replace(/\s+/g, ' ').slice(0, 60);
        if (!inValue)
            return this.error(`The tag "${shown}" is not well-formed XML.`);
        return this.error(`In the tag "${shown}", an attribute value holds a raw < or lacks its closing quote.`, 'Write < as &lt; and close each quote.');
    }
    truncated() {
        const inside = this.openNames.at(-1);
        return this.error(`The file is truncated: it ends ${inside ? `inside <${inside}>` : 'in the middle of a tag or comment'}.`, isHandWritten(this.source)
            ? 'Close every tag and comment.'
            : 'SpotBugs did not finish writing it: check the build log and run it again.');
    }
    refuseLongPiece() {
        const start = this.buffer.slice(this.at, this.at + 1000).trimStart();
        if (this.rootPrefix === undefined && !start.startsWith('<'))
            throw notXml(this.source, start, this.line());
        throw this.error(`One tag, comment or text is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`);
    }
}

;// CONCATENATED MODULE: ./src/xml/stream.ts




/** Builds the root's children one at a time as the file streams past, so memory does not follow file size. */
function streamElements(source, reader) {
    const attributesOf = attributeReader(reader.attributes);
    const unclosed = [];
    let skippingFrom = Infinity;
    let textOwner;
    let line = 0;
    let heldLength = 0;
    const hold = (piece) => {
        heldLength += piece.length;
        if (heldLength > MAX_PIECE_LENGTH) {
            throw scanner.error(`One element is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`);
        }
    };
    const scanner = new XmlScanner(source, {
        open(name, tag, depth) {
            reader.seen(name);
            if (depth > skippingFrom)
                return;
            const use = reader.elements.get(name);
            if (use === undefined && depth > 0) {
                skippingFrom = depth;
                return;
            }
            const element = { name, attributes: attributesOf(tag), children: [], text: '' };
            if (depth === 0) {
                reader.root(element);
                return;
            }
            if (unclosed.length === 0) {
                line = scanner.line();
                heldLength = 0;
                if (use === 'group') {
                    reader.child(element, line, depth);
                    return;
                }
            }
            hold(tag);
            unclosed.at(-1)?.children.push(element);
            unclosed.push(element);
            textOwner = use === 'text' ? element : undefined;
        },
        close(_tag, depth) {
            if (depth === skippingFrom)
                skippingFrom = Infinity;
            else if (depth < skippingFrom) {
                textOwner = undefined;
                const element = unclosed.pop();
                if (element && unclosed.length === 0)
                    reader.child(element, line, depth);
            }
        },
        wantsText: () => textOwner !== undefined && skippingFrom === Infinity,
        text(text) {
            hold(text);
            if (textOwner)
                textOwner.text += unescapeXml(text);
        },
    });
    scanner.run();
}

;// CONCATENATED MODULE: ./src/report/pool.ts

/** A copy that does not keep its parent alive, as a V8 substring would keep a whole chunk of the file. */
function detach(text) {
    return ` ${text}`.slice(1);
}
/** One shared copy of the names and members that recur from bug to bug. */
class Pool {
    strings = new Map();
    files = new Map();
    lastFile;
    unnumbered = new Map();
    recentMembers = new Map();
    text(text) {
        if (text === undefined)
            return text;
        let shared = this.strings.get(text);
        if (shared === undefined) {
            shared = detach(text);
            this.strings.set(shared, shared);
        }
        return shared;
    }
    file(className, name, hint) {
        const last = this.lastFile;
        if (last?.className === className && last.name === name && last.hint === hint)
            return last;
        const key = `${className}\n${name ?? '\n'}\n${hint ?? '\n'}`;
        this.lastFile = this.files.get(key);
        if (!this.lastFile) {
            this.lastFile = { className: this.text(className), name: this.text(name), hint: this.text(hint) };
            this.files.set(detach(key), this.lastFile);
        }
        return this.lastFile;
    }
    /** Lines without numbers, as every field has, are alike throughout a file. */
    line(line) {
        const isBare = line.start < 0 && line.end < 0 && line.offset < 0 && line.role === undefined && !line.synthetic;
        return isBare ? collections_cached(this.unnumbered, line.file, () => line) : line;
    }
    /** A list of just this member. Reports are sorted by class, so an equal one was often made a moment ago. */
    only(member) {
        const key = member.name || member.className;
        const recent = this.recentMembers.get(key);
        if (recent?.[0] && isSameMember(recent[0], member))
            return recent;
        const list = [member];
        this.recentMembers.set(key, list);
        return list;
    }
}
function isSameMember(a, b) {
    return (a.className === b.className &&
        a.name === b.name &&
        a.signature === b.signature &&
        a.role === b.role &&
        a.annotations === b.annotations &&
        a.source?.file === b.source?.file &&
        a.source?.start === b.source?.start &&
        a.source?.end === b.source?.end &&
        a.source?.synthetic === b.source?.synthetic);
}

;// CONCATENATED MODULE: ./src/report/native.ts




const MENTIONS = new Set(['Class', 'Method', 'Field', 'Type', 'Int', 'String']);
const UNKNOWN_FILE = '<Unknown>';
/** These change with code elsewhere, so they are no part of a bug's identity. */
const UNSTABLE_ROLES = new Set(['INT_SYNC_PERCENT', 'INT_OCCURRENCES']);
const BUG_ATTRIBUTES = [
    'type priority abbrev category rank cweid instanceHash first last module within xdocs occurrences',
    'classname name signature classAnnotationNames role descriptor typeParameters value register',
    'sourcefile sourcepath relSourcepath start end startBytecode synthetic',
].flatMap((names) => names.split(' '));
/** Below this length a list is copied to grow, as `push` would reserve room for 16 more in every bug. */
const SHORT_LIST = 8;
function integer(text) {
    return text !== undefined && /^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : undefined;
}
function isFixed({ attributes }) {
    return (integer(attributes.last) ?? -1) !== -1;
}
/** Reads one BugInstance of SpotBugs' own format. */
function nativeBug(element, { report, index, reportLine }, pool) {
    const { attributes } = element;
    const type = pool.text(attributes.type ?? '');
    const priority = integer(attributes.priority);
    const bug = {
        report,
        index,
        reportLine,
        type,
        code: pool.text(attributes.abbrev) ?? CORE_PATTERNS.get(type)?.code,
        category: pool.text(attributes.category) ?? CORE_PATTERNS.get(type)?.category,
        priority: priority === undefined ? undefined : Math.min(5, Math.max(1, priority)),
        rank: integer(attributes.rank),
        cwe: integer(attributes.cweid) || undefined,
        hash: attributes.instanceHash ? detach(attributes.instanceHash) : undefined,
        firstVersion: integer(attributes.first) ?? 0,
        shortMessage: undefined,
        message: undefined,
        classes: NONE,
        methods: NONE,
        fields: NONE,
        types: NONE,
        locals: NONE,
        values: NONE,
        lines: NONE,
        mentionOrder: pool.text(element.children.map(letterOf).join('')),
        recorded: report.baselineFormat === undefined ? undefined : recorded(element, pool),
    };
    for (const child of element.children)
        addDetail(bug, child, pool);
    return bug;
}
function letterOf({ name, attributes }) {
    if (name === 'LocalVariable')
        return attributes.register?.startsWith('-') ? 'l' : 'L';
    if (name === 'Int' && UNSTABLE_ROLES.has(attributes.role ?? ''))
        return 'i';
    return MENTIONS.has(name) ? name.charAt(0) : '';
}
function recorded({ attributes }, pool) {
    return {
        module: pool.text(attributes.module),
        within: pool.text(attributes.within),
        xdocs: pool.text(attributes.xdocs),
        occurrences: pool.text(attributes.occurrences),
    };
}
function plus(list, item) {
    if (list.length === 0)
        return [item];
    if (list.length < SHORT_LIST)
        return list.concat([item]);
    list.push(item);
    return list;
}
function addDetail(bug, child, pool) {
    const { attributes } = child;
    switch (child.name) {
        case 'ShortMessage':
            bug.shortMessage = pool.text(child.text.trim()) || undefined;
            break;
        case 'LongMessage':
            bug.message = detach(child.text.trim()) || undefined;
            break;
        case 'Class':
            bug.classes = withMember(bug.classes, member(child, 'CLASS_DEFAULT', pool), pool);
            break;
        case 'Method':
            bug.methods = withMember(bug.methods, member(child, 'METHOD_DEFAULT', pool), pool);
            break;
        case 'Field':
            bug.fields = withMember(bug.fields, member(child, 'FIELD_DEFAULT', pool), pool);
            break;
        case 'Type':
            bug.types = plus(bug.types, typeUse(child, pool));
            break;
        case 'SourceLine':
            bug.lines = plus(bug.lines, sourceLine(child, bug.classes[0]?.className ?? '', pool));
            break;
        case 'LocalVariable':
            bug.locals = plus(bug.locals, native_name(attributes.name, pool));
            break;
        case 'Int':
        case 'String':
            if (letterOf(child) !== 'i') {
                bug.values = plus(bug.values, native_name(attributes.value, pool));
            }
    }
}
function withMember(members, added, pool) {
    return members.length === 0 ? pool.only(added) : plus(members, added);
}
/** SpotBugs unescapes names once more than XML does, as some releases wrote them escaped twice. */
function native_name(text, pool) {
    return pool.text(unescapeXml(text ?? ''));
}
function role({ attributes }, defaultRole, pool) {
    return attributes.role === defaultRole ? undefined : pool.text(attributes.role);
}
function member(element, defaultRole, pool) {
    const { classname = '', signature = '', classAnnotationNames } = element.attributes;
    const className = native_name(classname.replaceAll('/', '.'), pool);
    const source = element.children.findLast((child) => child.name === 'SourceLine');
    return {
        className,
        name: native_name(element.attributes.name, pool),
        signature: native_name(signature.replaceAll('.', '/'), pool),
        role: role(element, defaultRole, pool),
        annotations: classAnnotationNames?.split(',').map((annotation) => pool.text(annotation)) ?? NONE,
        source: source && sourceLine(source, className, pool),
    };
}
function typeUse(element, pool) {
    const { descriptor, typeParameters } = element.attributes;
    return {
        descriptor: native_name(descriptor, pool),
        typeParameters: typeParameters === undefined ? undefined : native_name(typeParameters, pool),
        role: role(element, 'TYPE_DEFAULT', pool),
    };
}
function sourceLine(element, owner, pool) {
    const { classname = owner, sourcefile, sourcepath, relSourcepath, start, end, startBytecode, synthetic, } = element.attributes;
    const fileName = sourcefile ?? sourcepath?.replace(/.*[\\/]/, '');
    return pool.line({
        file: pool.file(classname, fileName === UNKNOWN_FILE ? undefined : fileName || undefined, relSourcepath ?? sourcepath),
        start: lineNumber(start),
        end: lineNumber(end),
        offset: lineNumber(startBytecode),
        role: role(element, 'SOURCE_LINE_DEFAULT', pool),
        synthetic: synthetic === 'true',
    });
}
function lineNumber(text) {
    const line = integer(text) ?? -1;
    return line >= 0 && line < 2 ** 31 ? line : -1;
}

;// CONCATENATED MODULE: ./src/report/xdocs.ts




const PRIORITIES = ['high', 'normal', 'low', 'experimental', 'ignore'];
const XDOCS_ATTRIBUTES = ['message', 'line', 'lineNumber'];
/** Completes a bug with what the xdocs form says, which lists bugs under `<file classname="…">`. */
function xdocsBug(bug, element, className, pool) {
    const { priority = '', message = '', line, lineNumber: mavenLine } = element.attributes;
    // SpotBugs' own writer, unlike Maven's, escapes the message twice and puts the bug's code before it.
    const code = line === undefined ? undefined : /^(\w+): /.exec(message)?.[1];
    const text = code === undefined ? message : unescapeXml(message.slice(code.length + 2));
    const start = lineNumber(line ?? mavenLine);
    const file = pool.file(className, undefined, undefined);
    bug.code ??= pool.text(code);
    bug.priority ??= PRIORITIES.indexOf(priority.toLowerCase().replace('medium', 'normal')) + 1 || undefined;
    bug.message = detach(text.trim()) || undefined;
    bug.mentionOrder = 'C';
    bug.classes = [
        {
            className: file.className,
            name: '',
            signature: '',
            role: undefined,
            annotations: NONE,
            source: undefined,
        },
    ];
    bug.lines = [{ file, start, end: start, offset: -1, role: undefined, synthetic: false }];
    return bug;
}

;// CONCATENATED MODULE: ./src/report/read.ts








const USES = {
    markup: 'BugInstance Class Method Field Type SourceLine LocalVariable Int String file Project Plugin Errors Error ClassStats BugPattern',
    text: 'ShortMessage LongMessage SrcDir Jar ErrorMessage Exception AnalysisError MissingClass Details',
    group: 'FindBugsSummary PackageStats',
};
const ELEMENTS = new Map(Object.entries(USES).flatMap(([use, names]) => names.split(' ').map((name) => [name, use])));
const OWN_ATTRIBUTES = `version threshold sequence errors total_classes class enabled ${BASELINE_MARK}`;
const MISSING_CLASS = /\.(?:MissingClass|ClassNotFound)Exception\b/;
function readReport(source, log) {
    const reader = new ReportReader(source, log);
    streamElements(source, reader);
    return reader.finish();
}
class ReportReader {
    elements = ELEMENTS;
    attributes = [...new Set([...OWN_ATTRIBUTES.split(' '), ...BUG_ATTRIBUTES, ...XDOCS_ATTRIBUTES])];
    report;
    pool = new Pool();
    progress;
    bugsRead = 0;
    bugsSeen = 0;
    constructor(source, log) {
        this.report = {
            name: source.name,
            source,
            format: 'native',
            version: undefined,
            baselineFormat: undefined,
            sourceDirs: [],
            classDirs: [],
            bugs: [],
            descriptions: new Map(),
            analysis: {
                errors: 0,
                firstError: undefined,
                missingClasses: 0,
                strayBugs: 0,
                classCount: undefined,
                classes: new Set(),
                hasPlugins: false,
            },
        };
        this.progress = progressReporter(log);
    }
    root({ attributes }) {
        this.report.version = this.pool.text(attributes.version);
        this.report.baselineFormat = this.pool.text(attributes[BASELINE_MARK]);
        if (attributes.threshold !== undefined && attributes.sequence === undefined)
            this.report.format = 'xdocs';
    }
    seen(name) {
        if (name === 'BugInstance')
            this.bugsSeen++;
    }
    child(element, line, depth) {
        const { report, pool } = this;
        const { name, attributes } = element;
        if (name === 'ClassStats')
            report.analysis.classes.add(detach(attributes.class ?? ''));
        if (depth > 1)
            return;
        switch (name) {
            case 'BugInstance':
                report.format = 'native';
                this.addBug(element, line);
                break;
            case 'file':
                report.format = 'xdocs';
                for (const bug of named(element, 'BugInstance'))
                    this.addBug(bug, line, attributes.classname ?? '');
                break;
            case 'Project':
                report.sourceDirs = texts(element, 'SrcDir');
                report.classDirs = texts(element, 'Jar');
                report.analysis.hasPlugins = named(element, 'Plugin').some((own) => own.attributes.enabled !== 'false');
                break;
            case 'Errors':
            case 'Error':
                this.addErrors(element);
                break;
            case 'FindBugsSummary':
                report.analysis.classCount = integer(attributes.total_classes);
                break;
            case 'BugPattern':
                report.descriptions.set(pool.text(attributes.type ?? ''), texts(element, 'Details').join(''));
        }
    }
    addBug(element, line, xdocsClass) {
        const { report, pool } = this;
        const index = this.bugsRead++;
        if (!element.attributes.type) {
            throw new InputError({ file: report.name, line }, 'A <BugInstance> has no type attribute.', 'Run SpotBugs again to get a sound report.');
        }
        if (isFixed(element))
            return;
        const bug = nativeBug(element, { report, index, reportLine: line }, pool);
        report.bugs.push(xdocsClass === undefined ? bug : xdocsBug(bug, element, xdocsClass, pool));
        if (index % 500 === 499)
            this.progress(() => `Reading ${report.name}: ${plural(index + 1, 'bug')} so far`);
    }
    addErrors(element) {
        const { analysis } = this.report;
        const errors = named(element, 'Error');
        // A library that is not on the classpath is everyday, and SpotBugs records some as errors.
        const real = errors.filter((error) => !MISSING_CLASS.test(texts(error, 'Exception').join()));
        const excused = errors.length - real.length;
        const messages = [
            ...real.map((error) => texts(error, 'ErrorMessage').join(' ')),
            ...texts(element, 'AnalysisError'),
        ];
        analysis.errors += Math.max(messages.length, (integer(element.attributes.errors) ?? 0) - excused);
        analysis.firstError ??= messages[0];
        analysis.missingClasses += Math.max(excused, named(element, 'MissingClass').length);
    }
    finish() {
        this.report.analysis.strayBugs = this.bugsSeen - this.bugsRead;
        return this.report;
    }
}
function named(parent, name) {
    return parent.children.filter((child) => child.name === name);
}
function texts(parent, name) {
    return named(parent, name).map((child) => detach(child.text.trim()));
}

;// CONCATENATED MODULE: ./src/xml/source.ts




const CHUNK_BYTES = 64 * 1024;
const PIPE_WAIT_MS = 10;
function fileSource(path, name, role) {
    const isStandardInput = name === STANDARD_STREAM || path === '/dev/stdin';
    const reading = (read) => {
        try {
            return read();
        }
        catch (error) {
            throw new InputError({ file: name }, `The ${role} cannot be read (${messageOf(error)}).`, 'Check the path and its permissions.');
        }
    };
    function* chunks() {
        const descriptor = isStandardInput ? 0 : reading(() => (0,external_node_fs_namespaceObject.openSync)(path, 'r'));
        try {
            const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
            for (let length; (length = reading(() => readWhenReady(descriptor, buffer))) > 0;) {
                yield buffer.subarray(0, length);
            }
        }
        finally {
            if (!isStandardInput)
                (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    const stats = isStandardInput ? undefined : reading(() => (0,external_node_fs_namespaceObject.statSync)(path));
    if (stats && !stats.isFIFO() && !stats.isSocket()) {
        return withinLimit({ name, role, size: stats.size, chunks });
    }
    // A pipe can be read only once, so its bytes are kept.
    const kept = [];
    const piped = { name, role, size: 0, chunks: () => kept };
    for (const chunk of chunks()) {
        kept.push(Buffer.from(chunk));
        piped.size += chunk.length;
        withinLimit(piped);
    }
    return piped;
}
/** The writer of a pipe may have made it non-blocking. */
function readWhenReady(descriptor, buffer) {
    for (;;) {
        try {
            return (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer);
        }
        catch (error) {
            const { code } = error;
            if (code === 'EOF')
                return 0;
            if (code !== 'EAGAIN')
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MS);
        }
    }
}
function bufferSource(bytes, name, role) {
    function* chunks() {
        for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
            yield bytes.subarray(at, at + CHUNK_BYTES);
    }
    return withinLimit({ name, role, size: bytes.length, chunks });
}
function bytesOf(source) {
    return Buffer.concat(Array.from(source.chunks(), (chunk) => Buffer.from(chunk)));
}
function withinLimit(source) {
    const limit = source.role === 'report' || source.role === 'baseline' ? MAX_REPORT_BYTES : MAX_FILTER_BYTES;
    if (source.size <= limit)
        return source;
    throw new InputError({ file: source.name }, `The ${source.role} is ${Math.ceil(source.size / MIB)} MiB, over the size limit of ${limit / MIB} MiB.`, 'Check that it is the right file, or split it by module.');
}

;// CONCATENATED MODULE: ./src/review/gate.ts


const STRENGTH = { high: 3, medium: 2, low: 1 };
const LEAST_SCARY = 20;
/** A bug that lacks a figure meets the threshold for it. */
function isBlocking(bug, { failConfidence, failRank }) {
    return (STRENGTH[confidenceOf(bug) ?? 'high'] >= STRENGTH[failConfidence] &&
        Math.min(bug.rank ?? 1, LEAST_SCARY) <= failRank);
}
function decideGate(tally, rules) {
    const isIncomplete = tally.incomplete > 0 && rules.ifIncomplete !== 'ignore';
    const violations = [];
    if (tally.blocking > rules.maxBugs)
        violations.push('bugs');
    if (isIncomplete && rules.ifIncomplete === 'error')
        violations.push('incomplete');
    if (tally.filterProblems > 0 && rules.filterProblems === 'error')
        violations.push('filter-problems');
    if (tally.unusedRules > 0 && rules.unusedRules === 'error')
        violations.push('unused-rules');
    if (violations.length > 0 && rules.failOnViolation) {
        return { conclusion: 'failure', violations, isIncomplete };
    }
    const checkedNothing = tally.reports === 0 && rules.ifNoReports === 'warn';
    const isClean = tally.surviving === 0 && violations.length === 0 && !checkedNothing && !isIncomplete;
    return { conclusion: isClean ? 'success' : 'neutral', violations, isIncomplete };
}
/** Scarier first, then surer. A figure that is lacking counts as the worst. */
function bySeverity(a, b) {
    return (a.rank ?? 0) - (b.rank ?? 0) || (a.priority ?? 0) - (b.priority ?? 0);
}
function worstFirst(a, b) {
    return (Number(b.blocking) - Number(a.blocking) ||
        bySeverity(a.bug, b.bug) ||
        collections_compareText(a.at?.path ?? '', b.at?.path ?? '') ||
        (a.at?.line ?? 0) - (b.at?.line ?? 0));
}

;// CONCATENATED MODULE: ./src/review/duplicates.ts





/** How many of a bug's copies are tried as the twin of one more. Modules are sorted, so kin lie near. */
const MAX_TRIED = 50;
/**
 * Finds the bugs that several reports share: each group has the copies of one, and at most one from a report.
 * `sharesSources` lets two modules share a bug in a source that both compile.
 */
function duplicateGroups(bugs, sharesSources) {
    if (isOneReport(bugs))
        return [];
    // Most classes are in one report only, and need no closer look.
    return [...groupBy(bugs, ({ bug }) => primaryClassName(bug)).values()]
        .filter((sameClass) => !isOneReport(sameClass))
        .flatMap((sameClass) => [...groupBy(sameClass, placeKey).values()])
        .filter((samePlace) => !isOneReport(samePlace))
        .flatMap((samePlace) => copiesAmong(samePlace, sharesSources))
        .filter((copies) => copies.length > 1);
}
/** The copy that stands for all: one that survives the filters, then one that blocks, then the worst. */
function worstCopy(copies, isHidden, blocks) {
    const repeats = ({ bug }) => countWhere(bug.lines, ({ role }) => role === REPEAT_ROLE);
    const isXdocs = ({ bug }) => Number(bug.report.format === 'xdocs');
    return copies.toSorted((a, b) => 
    // xdocs says too little for some rules, so its copy would survive for no other reason.
    isXdocs(a) - isXdocs(b) ||
        Number(isHidden(a)) - Number(isHidden(b)) ||
        Number(blocks(b.bug)) - Number(blocks(a.bug)) ||
        repeats(b) - repeats(a) ||
        bySeverity(a.bug, b.bug))[0];
}
/** Bugs come report by report. */
function isOneReport(bugs) {
    return bugs[0]?.bug.report === bugs.at(-1)?.bug.report;
}
function placeKey({ bug, source }) {
    return `${bug.type}\n${source.path ?? ''}\n${primaryStartLine(bug) ?? ''}\n${bug.recorded?.module ?? ''}`;
}
function copiesAmong(samePlace, sharesSources) {
    const byReport = [...groupBy(samePlace, ({ bug }) => bug.report)].sort(([a], [b]) => byPrecedence(a, b));
    const groups = [];
    const byIdentity = new Map();
    for (const [report, own] of byReport) {
        for (const copy of own) {
            // xdocs knows no more of a bug than its place.
            const alike = report.format === 'xdocs' ? groups : collections_cached(byIdentity, identity(copy.bug, []), () => []);
            const twins = alike.slice(-MAX_TRIED - own.length).find((group) => {
                const [first] = group;
                const isShared = (sharesSources && copy.source.path !== undefined) ||
                    group.every(({ bug }) => mayShareCode(bug.report, report));
                return group.at(-1)?.bug.report !== report && isShared && haveSameLocals(first.bug, copy.bug);
            });
            if (twins)
                twins.push(copy);
            else {
                const group = [copy];
                for (const list of new Set([groups, alike]))
                    list.push(group);
            }
        }
    }
    return groups;
}
/** The native form says more than xdocs, and a module's own report more than an aggregate. */
function byPrecedence(a, b) {
    const depth = ({ name }) => moduleOfReport(name).split('/').filter(Boolean).length;
    return (Number(a.format === 'xdocs') - Number(b.format === 'xdocs') ||
        depth(b) - depth(a) ||
        collections_compareText(a.name, b.name));
}
/** A build without debug information has no names for them. */
function haveSameLocals(a, b) {
    const isUnnamed = (name = '?') => name === '?' || name.startsWith('$L');
    return a.locals.every((name, index) => name === b.locals[index] || isUnnamed(name) || isUnnamed(b.locals[index]));
}
/** Whether two reports may be about the same classes: they are of one module, or one is an aggregate above the other. */
function mayShareCode(a, b) {
    const [first, second] = [a, b].map(({ name }) => moduleOfReport(name));
    const [ofA = [], ofB = []] = [a, b].map(({ classDirs }) => classDirs.map((path) => moduleOfReport(toSlashes(path))));
    const isSame = (one, other) => one === '' || other === '' || endsWithPath(one, other) || endsWithPath(other, one);
    if (first !== second)
        return isUnder(first, second) || isUnder(second, first);
    return ofA.length === 0 || ofB.length === 0 || ofA.some((one) => ofB.some((other) => isSame(one, other)));
}

;// CONCATENATED MODULE: ./src/review/other-version.ts




/** The workspace's files as the other end of a diff has them. Each is read at most once. */
class OtherVersion {
    repository;
    readFile;
    diff;
    contents = new Map();
    constructor(repository, readFile, diff) {
        this.repository = repository;
        this.readFile = readFile;
        this.diff = diff;
    }
    read(name) {
        return collections_cached(this.contents, name, this.readFile);
    }
    /** Both names of a file that moved. */
    changedNames() {
        return [...this.diff.files]
            .flatMap(([path, { previousPath }]) => (previousPath === undefined ? [path] : [path, previousPath]))
            .map((path) => this.repository.nameOf(path));
    }
    goneNames() {
        return gonePaths(this.diff).map((path) => this.repository.nameOf(path));
    }
    formerName(name) {
        const previous = this.diff.files.get(this.repository.pathOf(name) ?? name)?.previousPath;
        return previous === undefined ? name : this.repository.nameOf(previous);
    }
    /** A diff does not list a link whose target changed, nor anything outside its folder. */
    mayDiffer(name) {
        const path = this.repository.pathOf(name);
        if (path === undefined || this.diff.incomplete !== undefined || this.diff.files.has(path))
            return true;
        const segments = name.split('/');
        return segments.some((_segment, index) => (0,external_node_fs_namespaceObject.lstatSync)(this.repository.workspace.absolute(segments.slice(0, index + 1).join('/')), {
            throwIfNoEntry: false,
        })?.isSymbolicLink());
    }
}
/** What the base branch has, or undefined with a warning. Where the gate rests on it, a failure is an error. */
async function fromBase(read, { what, input, output, gates }, log) {
    try {
        return await read();
    }
    catch (error) {
        const cause = `The base branch's ${what} could not be read: ${messageOf(error).replace(/\.$/, '')}.`;
        if (gates) {
            throw new InputError({}, cause, `${input}: base needs them; check the "contents: read" permission and run again.`);
        }
        log.warn(`${cause} Changes to them were not reviewed, and ${output} is 0.`);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/review/known-bugs.ts













const NOTHING_KNOWN = { matches: new Map(), fixed: [], newlyBaselined: [], noRecord: undefined };
function readBaseline(source) {
    const report = readReport(source, SILENT);
    checkBaselineFormat(report);
    return report;
}
/** `files` are the workspace's, and `names` include any that only the base may have. */
async function knownFromFiles({ files, names, gatesByBase }, bases, ground) {
    const { log } = ground;
    const run = (reports, view) => matchBaseline(ground.bugs, baselineOf(reports, ground), { ...ground, view });
    const now = run(files, bases.length === 1 ? bases[0]?.view : undefined);
    if (gatesByBase && !bases.some(({ base }) => base.branch)) {
        log.info('There is no base branch to take a baseline from, so the one in the workspace applies.');
    }
    const before = [];
    for (const { base, view } of bases) {
        if (!base.branch)
            continue;
        const version = new OtherVersion(ground.repository, gatesByBase ? base.branch.tip : base.branch.start, view.diff);
        const wording = {
            what: 'baselines',
            input: 'baseline-from',
            output: 'newly-baselined',
            gates: gatesByBase,
        };
        const reports = await fromBase(() => filesAt(version, files, names, gatesByBase), wording, log);
        if (reports) {
            before.push(reports.length === files.length && reports.every((report, index) => report === files[index])
                ? now
                : run(reports, view));
        }
    }
    const onBase = before.length === 0 ? now.matches : agreed(before.map(({ matches }) => matches));
    const isCovered = (matches, bug) => matches.get(bug)?.kind === 'covered';
    return {
        matches: gatesByBase ? onBase : now.matches,
        fixed: ((gatesByBase ? before[0] : undefined) ?? now).unmatched
            .filter((entry) => !isUnanalysed(entry, ground))
            .flatMap(({ located }) => located ?? []),
        newlyBaselined: ground.bugs.unsuppressed.filter((bug) => isCovered(now.matches, bug) && !isCovered(onBase, bug)),
        noRecord: undefined,
    };
}
async function knownFromRecords(bases, ground) {
    const runs = [];
    for (const base of bases) {
        const run = (await base.recordedRun?.()) ?? 'this event has no base';
        if (typeof run === 'string')
            return { ...NOTHING_KNOWN, noRecord: run };
        const baseline = decodeRecord(run.text, run.isAncestor);
        const commit = run.sha.slice(0, 7);
        if (typeof baseline === 'string') {
            return { ...NOTHING_KNOWN, noRecord: `the record of ${commit} ${baseline}` };
        }
        ground.log.info(`Known bugs are the ${baseline.entries.length} in the record of ${commit}.`);
        const view = new ChangeView(run.diff, new HeadView(), ground.code);
        const { matches, unmatched } = matchBaseline(ground.bugs, baseline, { ...ground, view });
        const changed = new Map([...run.diff.files.keys()].map((path) => [baseline.spell(stemOf(path)), path]));
        const fixed = unmatched.map((entry) => ({
            bug: undefined,
            type: entry.type,
            path: changed.get(entry.traits().outer),
            line: entry.slots[0]?.line,
        }));
        runs.push({ matches, fixed });
    }
    return {
        ...NOTHING_KNOWN,
        matches: agreed(runs.map(({ matches }) => matches)),
        fixed: runs[0]?.fixed ?? [],
    };
}
/** For each bug that all of them know, the match that covers least. */
function agreed(all) {
    const [first = new Map(), ...rest] = all;
    return rest.reduce((matches, other) => new Map([...matches].flatMap(([bug, match]) => {
        const second = other.get(bug);
        return second ? [[bug, match.kind === 'covered' ? second : match]] : [];
    })), first);
}
async function filesAt(version, files, names, readsAll) {
    const reports = [];
    for (const name of names) {
        const same = files.find((file) => file.name === name);
        const content = readsAll || version.mayDiffer(name) ? await version.read(version.formerName(name)) : 'outside';
        const report = typeof content === 'string'
            ? content === 'outside' && same
            : readBaseline(bufferSource(content, name, 'baseline'));
        if (report)
            reports.push(report);
    }
    return reports;
}
function baselineOf(reports, { locator, homes, repository }) {
    const entries = locator.locateBugs(reports);
    const repeated = new Set(duplicateGroups(entries, false).flatMap((copies) => {
        const kept = worstCopy(copies, () => false, () => false);
        return copies.filter((copy) => copy !== kept);
    }));
    return baselineOfFiles(entries.filter((entry) => !repeated.has(entry)), ({ bug, source: { path } }) => {
        const module = path === undefined ? undefined : homes.moduleOfPath(path);
        // A baseline that lies in a module is about that module. One at the top may be about any.
        const file = homes.inProject(repository.pathOf(bug.report.name) ?? '');
        return { module, isModuleSure: module !== undefined && module !== '' && isUnder(file, module) };
    });
}
/** An entry whose class exists and is in no report may still have its bug. */
function isUnanalysed({ located, module, isModuleSure }, { coverage }) {
    const sources = located ? coverage.sourcesOf(topLevelClass(primaryClassName(located.bug))) : [];
    return sources.some((source) => (!isModuleSure || isUnder(source.path, module ?? '')) && !coverage.isAnalysed(source));
}

;// CONCATENATED MODULE: external "node:timers/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");
;// CONCATENATED MODULE: ./src/workspace/output-files.ts






const FLUSH_LENGTH = 64 * 1024;
const MAX_LINKS = 40;
const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
function isStandardOutput(name) {
    return name === STANDARD_STREAM || name === '/dev/stdout';
}
/** Writes every file beside its place first, so that each appears whole or not at all. */
async function writeOutputFiles(outputs, destination) {
    const { workspace, standardOutput } = destination;
    refuseClashes(outputs, destination);
    const isStream = ({ name }) => isStandardOutput(name) || statOf(workspace.absolute(name))?.isFIFO() === true;
    const staged = outputs
        .filter((output) => !isStream(output))
        .map((output) => {
        const path = writing(output, () => behindLinks(workspace.absolute(output.name)));
        return { output, path, draft: `${path}.${process.pid}.tmp` };
    });
    // An interrupt is held back until the drafts are gone.
    let interrupt;
    const holdBack = (signal) => void (interrupt = signal);
    for (const signal of staged.length > 0 ? INTERRUPTS : [])
        process.on(signal, holdBack);
    try {
        for (const { output, draft, path } of staged) {
            writing(output, () => {
                (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)(path), { recursive: true });
                writeTo(draft, output, statOf(path)?.mode);
            });
        }
        // The second turn follows a poll, in which a signal is heard.
        await (0,promises_namespaceObject.setImmediate)().then(() => (0,promises_namespaceObject.setImmediate)());
        for (const { output, draft, path } of interrupt ? [] : staged) {
            writing(output, () => (0,external_node_fs_namespaceObject.renameSync)(draft, path));
        }
    }
    finally {
        for (const { draft } of staged)
            if (statOf(draft))
                (0,external_node_fs_namespaceObject.rmSync)(draft);
        for (const signal of INTERRUPTS)
            process.off(signal, holdBack);
    }
    if (interrupt)
        process.kill(process.pid, interrupt);
    for (const output of outputs.filter(isStream)) {
        if (standardOutput && isStandardOutput(output.name)) {
            inChunks(output, (chunk) => standardOutput(chunk.toString()));
        }
        else
            writing(output, () => writeTo(workspace.absolute(output.name), output, undefined));
    }
}
function refuseClashes(outputs, { inputs, workspace, standardOutput }) {
    // By inode where the file exists, so that a link or another spelling does not hide a clash.
    const identify = (name) => {
        const stats = statOf(workspace.absolute(name));
        return stats?.ino ? `${stats.dev}:${stats.ino}` : workspace.absolute(name);
    };
    const taken = new Map(inputs.map((name) => [identify(name), `the input ${name}`]));
    for (const { option, name } of outputs) {
        const stats = isStandardOutput(name) ? undefined : statOf(workspace.absolute(name));
        const key = isStandardOutput(name) ? STANDARD_STREAM : identify(name);
        const isUnfit = isStandardOutput(name) ? !standardOutput : stats && !stats.isFile() && !stats.isFIFO();
        const clash = isUnfit ? (stats ? 'a folder or device' : "the step's log") : taken.get(key);
        if (clash) {
            throw new InputError({ file: name }, `${option} would overwrite ${clash}.`, 'Choose another path.');
        }
        taken.set(key, `the ${key === STANDARD_STREAM ? 'output' : 'file'} of ${option}`);
    }
}
/** The file that a link leads to, even if it does not exist yet. */
function behindLinks(start) {
    let path = start;
    for (let count = 0; (0,external_node_fs_namespaceObject.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink(); count++) {
        if (count === MAX_LINKS)
            throw new Error('its links go in a circle');
        path = (0,external_node_path_namespaceObject.resolve)((0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.dirname)(path)), (0,external_node_fs_namespaceObject.readlinkSync)(path));
    }
    return path;
}
function writeTo(path, output, mode) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'w');
    try {
        if (mode !== undefined)
            (0,external_node_fs_namespaceObject.fchmodSync)(descriptor, mode);
        inChunks(output, (chunk) => (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, chunk));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
function inChunks({ produce }, flush) {
    if (typeof produce !== 'function') {
        flush(produce);
        return;
    }
    let pending = '';
    produce((text) => {
        pending += text;
        if (pending.length < FLUSH_LENGTH)
            return;
        flush(pending);
        pending = '';
    });
    flush(pending);
}
function writing({ option, name }, action) {
    try {
        return action();
    }
    catch (error) {
        if (error instanceof InputError)
            throw error;
        throw new InputError({ file: name }, `${option} cannot be written (${messageOf(error)}).`, 'Choose a path that can be written to.');
    }
}

;// CONCATENATED MODULE: ./src/xml/editable.ts


const PIECE = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<!(?:[^[>"']|"[^"]*"|'[^']*')*(?:>|\[[^]*?\]\s*>)|<(\/?)([^\s/>]+)(?:[^>"']|"[^"]*"|'[^']*')*>/g;
/**
 * A well-formed file, to be edited by ranges so that every other byte stays. `text` has one character for each
 * byte, or for each pair in UTF-16, so only its ASCII can be read.
 */
class EditableXml {
    text;
    /** In the order of their start tags. */
    elements = [];
    comments = [];
    lineEnd;
    encoding;
    constructor(source) {
        const bytes = bytesOf(source);
        this.encoding = detectEncoding(source);
        if (this.encoding === 'utf-16be')
            bytes.swap16();
        this.text = bytes.toString(this.encoding.startsWith('utf-16') ? 'utf16le' : 'latin1');
        this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
        const unclosed = [];
        for (const { 0: piece, 1: slash, 2: name, index: start } of this.text.matchAll(PIECE)) {
            const end = start + piece.length;
            if (piece.startsWith('<!--'))
                this.comments.push({ start, end });
            else if (slash) {
                const element = unclosed.pop();
                element.inside = { start: element.end, end: start };
                element.end = end;
            }
            else if (name !== undefined) {
                const element = { name, start, end, depth: unclosed.length, inside: undefined };
                this.elements.push(element);
                if (!piece.endsWith('/>'))
                    unclosed.push(element);
            }
        }
    }
    rangeOf({ ordinal }) {
        return this.elements[ordinal];
    }
    /** The blanks from the start of the line to a position. Undefined when anything else stands there. */
    indentAt(position) {
        let start = position;
        while (/[ \t]/.test(this.text.charAt(start - 1)))
            start--;
        return start === 0 || /[\r\n]/.test(this.text.charAt(start - 1))
            ? this.text.slice(start, position)
            : undefined;
    }
    /** A range with the whole of its lines, if nothing else is on them. */
    withLines({ start, end }) {
        const indent = this.indentAt(start);
        const rest = /^[ \t]*(?:\r\n?|\n)/.exec(this.text.slice(end, end + 1000))?.[0];
        return indent === undefined || rest === undefined
            ? { start, end }
            : { start: start - indent.length, end: end + rest.length };
    }
    /** Adds lines at the end of an element, indented like its children. A tab in them stands for one more level. */
    appendTo(parent, lines) {
        const { lineEnd } = this;
        const indentOf = (depth, within) => {
            const sample = this.elements.findLast((own) => own.depth === depth && own.start > within.start && own.end < within.end);
            return sample && this.indentAt(sample.start);
        };
        const whole = { start: -1, end: Infinity };
        const [first = '', second] = [indentOf(1, whole), indentOf(2, whole)];
        const step = (second?.startsWith(first) ? second.slice(first.length) : '') || first || '  ';
        const outer = this.indentAt(parent.start) ?? '';
        const indent = indentOf(parent.depth + 1, parent) ?? outer + step;
        const added = lines
            .map((line) => `${line && indent}${line.replace(/^\t+/, (tabs) => step.repeat(tabs.length))}${lineEnd}`)
            .join('');
        if (!parent.inside) {
            return { start: parent.end - 2, end: parent.end, text: `>${lineEnd}${added}${outer}</${parent.name}>` };
        }
        const before = this.indentAt(parent.inside.end);
        const at = parent.inside.end - (before?.length ?? 0);
        return { start: at, end: at, text: before === undefined ? lineEnd + added : added };
    }
    /** Ordinary text as `text` would hold it. What a legacy encoding may lack becomes a character reference. */
    encode(plain) {
        if (this.encoding.startsWith('utf-16'))
            return plain;
        const declared = /^[^>]*\bencoding\s*=\s*["']([^"']+)/.exec(this.text)?.[1] ?? 'utf-8';
        if (/^utf/i.test(declared))
            return Buffer.from(plain).toString('latin1');
        return plain.replace(/[^\0-~]/gu, (char) => `&#${char.codePointAt(0) ?? 0};`);
    }
    /** The file's bytes with the splices made. They must not overlap. */
    bytesWith(splices) {
        let at = 0;
        const parts = splices
            .toSorted((a, b) => a.start - b.start)
            .map(({ start, end, text }) => {
            const kept = this.text.slice(at, start);
            at = end;
            return kept + text;
        });
        const bytes = Buffer.from(parts.join('') + this.text.slice(at), this.encoding.startsWith('utf-16') ? 'utf16le' : 'latin1');
        return this.encoding === 'utf-16be' ? bytes.swap16() : bytes;
    }
}

;// CONCATENATED MODULE: ./src/workspace/files.ts

/** '' when the file cannot be read. */
function textOf(files, path) {
    return files.read(path)?.toString() ?? '';
}
/** The files of another commit, as these with the ones that differ replaced. */
function overlay(files, replaced) {
    if (replaced.size === 0)
        return files;
    const present = [...replaced.keys()].filter((path) => replaced.get(path) !== 'absent');
    const merge = (found, test) => [...found.filter((path) => !replaced.has(path)), ...present.filter((path) => test(baseName(path)))].sort();
    return {
        find: (test) => merge(files.find(test), test),
        findWithLinks: (test) => merge(files.findWithLinks(test), test),
        has: (path) => replaced.has(path)
            ? replaced.get(path) !== 'absent'
            : files.has(path) || present.some((other) => isUnder(other, path)),
        read(path) {
            const content = replaced.get(path) ?? files.read(path);
            return typeof content === 'string' ? undefined : content;
        },
    };
}

;// CONCATENATED MODULE: ./src/build/locations.ts


/** Stands for the project's top in a value such as `${basedir}/x.xml`. No real value holds it. */
const TOP = '\0';
/** A folder of the project as a build would spell its absolute path. */
function absoluteForm(folder) {
    return `${TOP}/${folder}`.replace(/\/$/, '');
}
function isAbsoluteForm(value) {
    return value.includes(TOP);
}
/** The project path that a value means when it is read in `folder`. Undefined when it leaves the project. */
function resolveIn(folder, value) {
    const written = toSlashes(value.trim()).replace(/^file:\/*(?=\0)/, '');
    if (/^(?:\/|\w+:)/.test(written) || written.lastIndexOf(TOP) > 0)
        return undefined;
    const path = external_node_path_namespaceObject.posix.join('.', written.startsWith(TOP) ? written.slice(1) : `${folder}/${written}`);
    if (path === '..' || path.startsWith('../'))
        return undefined;
    return path.replace(/^\.$|^\.\/$|\/$/, '');
}
function readable(value) {
    return value.replaceAll(`${TOP}/`, '').replaceAll(TOP, '.');
}

;// CONCATENATED MODULE: ./src/build/module.ts
function noFiles() {
    return { excludes: [], includes: [], baselines: [], possibleExcludes: [] };
}
function whereIs({ file, line }) {
    return `${file ?? ''}${line === undefined ? '' : `:${line}`}`;
}
function noteText(note) {
    return note.file === undefined ? note.message : `${whereIs(note)}: ${note.message}`;
}
/** The `fail-confidence` that gates like Maven's `failThreshold`. */
function confidenceOfThreshold(value) {
    return ['high', 'medium', 'low'].find((level) => level === value.toLowerCase());
}

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/util.js


const nameStartChar = ':A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD';
const nameChar = nameStartChar + '\\-.\\d\\u00B7\\u0300-\\u036F\\u203F-\\u2040';
const nameRegexp = '[' + nameStartChar + '][' + nameChar + ']*';
const regexName = new RegExp('^' + nameRegexp + '$');

function getAllMatches(string, regex) {
  const matches = [];
  let match = regex.exec(string);
  while (match) {
    const allmatches = [];
    allmatches.startIndex = regex.lastIndex - match[0].length;
    const len = match.length;
    for (let index = 0; index < len; index++) {
      allmatches.push(match[index]);
    }
    matches.push(allmatches);
    match = regex.exec(string);
  }
  return matches;
}

const util_isName = function (string) {
  const match = regexName.exec(string);
  return !(match === null || typeof match === 'undefined');
}

function isExist(v) {
  return typeof v !== 'undefined';
}

function isEmptyObject(obj) {
  return Object.keys(obj).length === 0;
}

function getValue(v) {
  if (exports.isExist(v)) {
    return v;
  } else {
    return '';
  }
}

/**
 * Dangerous property names that could lead to prototype pollution or security issues
 */
const DANGEROUS_PROPERTY_NAMES = [
  // '__proto__',
  // 'constructor',
  // 'prototype',
  'hasOwnProperty',
  'toString',
  'valueOf',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__'
];

const criticalProperties = ["__proto__", "constructor", "prototype"];
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/OptionsBuilder.js



const defaultOnDangerousProperty = (name) => {
  if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return "__" + name;
  }
  return name;
};


const defaultOptions = {
  preserveOrder: false,
  attributeNamePrefix: '@_',
  attributesGroupName: false,
  textNodeName: '#text',
  ignoreAttributes: true,
  removeNSPrefix: false, // remove NS from tag name or attribute name if true
  allowBooleanAttributes: false, //a tag can have attributes without any value
  //ignoreRootElement : false,
  parseTagValue: true,
  parseAttributeValue: false,
  trimValues: true, //Trim string values of tag and attributes
  cdataPropName: false,
  numberParseOptions: {
    hex: true,
    leadingZeros: true,
    eNotation: true,
    unicode: false
  },
  tagValueProcessor: function (tagName, val) {
    return val;
  },
  attributeValueProcessor: function (attrName, val) {
    return val;
  },
  stopNodes: [], //nested tags will not be parsed even for errors
  alwaysCreateTextNode: false,
  isArray: () => false,
  commentPropName: false,
  unpairedTags: [],
  processEntities: true,
  htmlEntities: false,
  entityDecoder: null,
  ignoreDeclaration: false,
  ignorePiTags: false,
  transformTagName: false,
  transformAttributeName: false,
  updateTag: function (tagName, jPath, attrs) {
    return tagName
  },
  // skipEmptyListItem: false
  captureMetaData: false,
  maxNestedTags: 100,
  strictReservedNames: true,
  jPath: true, // if true, pass jPath string to callbacks; if false, pass matcher instance
  onDangerousProperty: defaultOnDangerousProperty
};


/**
 * Validates that a property name is safe to use
 * @param {string} propertyName - The property name to validate
 * @param {string} optionName - The option field name (for error message)
 * @throws {Error} If property name is dangerous
 */
function validatePropertyName(propertyName, optionName) {
  if (typeof propertyName !== 'string') {
    return; // Only validate string property names
  }

  const normalized = propertyName.toLowerCase();
  if (DANGEROUS_PROPERTY_NAMES.some(dangerous => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }

  if (criticalProperties.some(dangerous => normalized === dangerous.toLowerCase())) {
    throw new Error(
      `[SECURITY] Invalid ${optionName}: "${propertyName}" is a reserved JavaScript keyword that could cause prototype pollution`
    );
  }
}

/**
 * Normalizes processEntities option for backward compatibility
 * @param {boolean|object} value 
 * @returns {object} Always returns normalized object
 */
function normalizeProcessEntities(value, htmlEntities) {
  // Boolean backward compatibility
  if (typeof value === 'boolean') {
    return {
      enabled: value, // true or false
      maxEntitySize: 10000,
      maxExpansionDepth: 10000,
      maxTotalExpansions: Infinity,
      maxExpandedLength: 100000,
      maxEntityCount: 1000,
      allowedTags: null,
      tagFilter: null,
      appliesTo: "all",
    };
  }

  // Object config - merge with defaults
  if (typeof value === 'object' && value !== null) {
    return {
      enabled: value.enabled !== false,
      maxEntitySize: Math.max(1, value.maxEntitySize ?? 10000),
      maxExpansionDepth: Math.max(1, value.maxExpansionDepth ?? 10000),
      maxTotalExpansions: Math.max(1, value.maxTotalExpansions ?? Infinity),
      maxExpandedLength: Math.max(1, value.maxExpandedLength ?? 100000),
      maxEntityCount: Math.max(1, value.maxEntityCount ?? 1000),
      allowedTags: value.allowedTags ?? null,
      tagFilter: value.tagFilter ?? null,
      appliesTo: value.appliesTo ?? "all",
    };
  }

  // Default to enabled with limits
  return normalizeProcessEntities(true);
}

const buildOptions = function (options) {
  const built = Object.assign({}, defaultOptions, options);

  // Validate property names to prevent prototype pollution
  const propertyNameOptions = [
    { value: built.attributeNamePrefix, name: 'attributeNamePrefix' },
    { value: built.attributesGroupName, name: 'attributesGroupName' },
    { value: built.textNodeName, name: 'textNodeName' },
    { value: built.cdataPropName, name: 'cdataPropName' },
    { value: built.commentPropName, name: 'commentPropName' }
  ];

  for (const { value, name } of propertyNameOptions) {
    if (value) {
      validatePropertyName(value, name);
    }
  }

  if (built.onDangerousProperty === null) {
    built.onDangerousProperty = defaultOnDangerousProperty;
  }

  // Always normalize processEntities for backward compatibility and validation
  built.processEntities = normalizeProcessEntities(built.processEntities, built.htmlEntities);
  built.unpairedTagsSet = new Set(built.unpairedTags);
  // Convert old-style stopNodes for backward compatibility
  if (built.stopNodes && Array.isArray(built.stopNodes)) {
    built.stopNodes = built.stopNodes.map(node => {
      if (typeof node === 'string' && node.startsWith('*.')) {
        // Old syntax: *.tagname meant "tagname anywhere"
        // Convert to new syntax: ..tagname
        return '..' + node.substring(2);
      }
      return node;
    });
  }
  //console.debug(built.processEntities)
  return built;
};
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/xmlNode.js


let METADATA_SYMBOL;

if (typeof Symbol !== "function") {
  METADATA_SYMBOL = "@@xmlMetadata";
} else {
  METADATA_SYMBOL = Symbol("XML Node Metadata");
}

class XmlNode {
  constructor(tagname) {
    this.tagname = tagname;
    this.child = []; //nested tags, text, cdata, comments in order
    this[":@"] = Object.create(null); //attributes map
  }
  add(key, val) {
    // this.child.push( {name : key, val: val, isCdata: isCdata });
    if (key === "__proto__") key = "#__proto__";
    this.child.push({ [key]: val });
  }
  addChild(node, startIndex) {
    if (node.tagname === "__proto__") node.tagname = "#__proto__";
    if (node[":@"] && Object.keys(node[":@"]).length > 0) {
      this.child.push({ [node.tagname]: node.child, [":@"]: node[":@"] });
    } else {
      this.child.push({ [node.tagname]: node.child });
    }
    // if requested, add the startIndex
    this.addStartIndex(startIndex);
  }

  addStartIndex(startIndex) {
    if (startIndex !== undefined) {
      // Note: for now we just overwrite the metadata. If we had more complex metadata,
      // we might need to do an object append here:  metadata = { ...metadata, startIndex }
      this.child[this.child.length - 1][METADATA_SYMBOL] = { startIndex };
    }
  }

  addEndIndex(endIndex) {
    const lastChild = this.child[this.child.length - 1];
    // endIndex is write-once: when updateTag drops a node, the last child is a
    // previously completed sibling whose endIndex must not be overwritten
    if (lastChild !== undefined && lastChild[METADATA_SYMBOL] !== undefined
      && lastChild[METADATA_SYMBOL].endIndex === undefined) {
      lastChild[METADATA_SYMBOL].endIndex = endIndex;
    }
  }
  /** symbol used for metadata */
  static getMetaDataSymbol() {
    return METADATA_SYMBOL;
  }
}

;// CONCATENATED MODULE: ./node_modules/xml-naming/src/index.js
/**
 * xml-naming
 * Validates XML Name productions as defined in the XML 1.0 and 1.1 specifications.
 * Covers: Name, NCName, QName, NMToken, NMTokens
 *
 * XML 1.0 spec: https://www.w3.org/TR/xml/#NT-Name
 * XML 1.1 spec: https://www.w3.org/TR/xml11/#NT-NameStartChar
 * XML NS spec:  https://www.w3.org/TR/xml-names/#NT-NCName
 */

// ---------------------------------------------------------------------------
// Character class strings — XML 1.0
//
// NameStartChar ::= ":" | [A-Z] | "_" | [a-z]
//   | [#xC0-#xD6]   | [#xD8-#xF6]   | [#xF8-#x2FF]
//   | [#x370-#x37D] | [#x37F-#x1FFF]    <- split to exclude #x0487
//   | [#x200C-#x200D]
//   | [#x2070-#x218F] | [#x2C00-#x2FEF]
//   | [#x3001-#xD7FF] | [#xF900-#xFDCF] | [#xFDF0-#xFFFD]
//
// NameChar ::= NameStartChar | "-" | "." | [0-9]
//   | #xB7 | [#x0300-#x036F] | [#x203F-#x2040]
//
// Note: \u0487 (Combining Cyrillic Millions Sign) was added in Unicode 4.0,
// after XML 1.0 was defined against Unicode 2.0. It falls inside the range
// \u037F-\u1FFF but must be excluded. We split that range into
// \u037F-\u0486 and \u0488-\u1FFF to exclude it explicitly.
// ---------------------------------------------------------------------------

const nameStartChar10 =
  ':A-Za-z_' +
  '\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF' +
  '\u0370-\u037D' +
  '\u037F-\u0486\u0488-\u1FFF' +  // split to exclude \u0487
  '\u200C-\u200D' +
  '\u2070-\u218F' +
  '\u2C00-\u2FEF' +
  '\u3001-\uD7FF' +
  '\uF900-\uFDCF' +
  '\uFDF0-\uFFFD';

const nameChar10 =
  nameStartChar10 +
  '\\-\\.\\d' +
  '\u00B7' +
  '\u0300-\u036F' +
  '\u203F-\u2040';

// ---------------------------------------------------------------------------
// Character class strings — XML 1.1
//
// Differences from XML 1.0:
//
// NameStartChar:
//   1.0 has split ranges: \u00C0-\u00D6, \u00D8-\u00F6, \u00F8-\u02FF
//   1.1 merges them into: \u00C0-\u02FF
//   (\u00D7 x and \u00F7 / are division symbols, excluded in both versions)
//
//   1.0 tops out at \uFFFD (BMP only)
//   1.1 adds \u{10000}-\u{EFFFF} (supplementary planes)
//   These require the /u flag on the RegExp — see buildRegexes below.
//
// NameChar:
//   1.1 adds \u0487 (Combining Cyrillic Millions Sign, added in Unicode 4.0)
// ---------------------------------------------------------------------------

const nameStartChar11 =
  ':A-Za-z_' +
  '\u00C0-\u02FF' +                    // merged — 1.0 had three split ranges here
  '\u0370-\u037D' +
  '\u037F-\u0486\u0488-\u1FFF' +       // split to exclude \u0487 (combining mark, never a NameStartChar)
  '\u200C-\u200D' +
  '\u2070-\u218F' +
  '\u2C00-\u2FEF' +
  '\u3001-\uD7FF' +
  '\uF900-\uFDCF' +
  '\uFDF0-\uFFFD' +
  '\u{10000}-\u{EFFFF}';     // supplementary planes — REQUIRES /u flag on RegExp

const nameChar11 =
  nameStartChar11 +
  '\\-\\.\\d' +
  '\u00B7' +
  '\u0300-\u036F' +
  '\u0487' +                 // Combining Cyrillic Millions Sign — valid in 1.1, not 1.0
  '\u203F-\u2040';

// ---------------------------------------------------------------------------
// Regex builders
//
// XML 1.0 regexes: no flags — BMP only, standard JS regex behaviour.
// XML 1.1 regexes: /u flag — required for \u{10000}-\u{EFFFF} to match actual
//   supplementary code points rather than lone surrogates (which are illegal XML).
// ---------------------------------------------------------------------------

// XML whitespace production S ::= (#x20 | #x9 | #xD | #xA)+ (same in 1.0 and 1.1).
// Deliberately NOT JS `\s`: `\s` also matches U+1680 and U+FEFF, which are valid
// NameChars, so `[NameChar]+(?:\s+[NameChar]+)*` has overlapping quantifiers and
// backtracks exponentially on a failing match (ReDoS). The separator class must
// stay disjoint from the NameChar class.
const XML_WS = '\\x20\\x09\\x0D\\x0A';

const buildRegexes = (startChar, char, flags = '') => {
  const ncStart = startChar.replace(':', '');
  const ncChar = char.replace(':', '');
  const ncNamePat = `[${ncStart}][${ncChar}]*`;

  return {
    name: new RegExp(`^[${startChar}][${char}]*$`, flags),
    ncName: new RegExp(`^${ncNamePat}$`, flags),
    qName: new RegExp(`^${ncNamePat}(?::${ncNamePat})?$`, flags),
    nmToken: new RegExp(`^[${char}]+$`, flags),
    nmTokens: new RegExp(`^[${char}]+(?:[${XML_WS}]+[${char}]+)*$`, flags),
  };
};

const regexes10 = buildRegexes(nameStartChar10, nameChar10);       // no /u — BMP only
const regexes11 = buildRegexes(nameStartChar11, nameChar11, 'u');  // /u — enables \u{10000}-\u{EFFFF}

// ---------------------------------------------------------------------------
// ASCII-only fast path (opt-in, off by default)
//
// The XML 1.0 vs 1.1 NameStartChar/NameChar productions differ *only* in
// their non-ASCII ranges (merged vs split Latin-1 ranges, \u0487, and
// supplementary planes). Restricted to ASCII, both versions collapse to the
// same character classes, so a single regex pair covers both xmlVersion
// values — no /u flag needed.
//
// Rationale: unicode-aware regexes (the /u flag, required for XML 1.1's
// supplementary-plane range) are measurably slower in V8 than plain
// non-unicode regexes on the same input, even when the input is pure ASCII.
// For the common case — HTML/SVG ids, XML tags — names are ASCII, so callers
// who know this can opt in to skip the unicode-aware matching path entirely.
// This is a real but *conditional* win: mainly for XML 1.1 input (avoids /u),
// or at scale where the larger unicode character classes add engine
// overhead. It also changes behaviour (rejects legitimate non-ASCII XML
// 1.0/1.1 names), so it must never be silently enabled — hence off by
// default.
// ---------------------------------------------------------------------------

const nameStartCharAscii = ':A-Za-z_';
const nameCharAscii = nameStartCharAscii + '\\-\\.\\d';

const regexesAscii = buildRegexes(nameStartCharAscii, nameCharAscii); // no /u — ASCII only

const getRegexes = (xmlVersion = '1.0', asciiOnly = false) => {
  if (asciiOnly) return regexesAscii;
  return xmlVersion === '1.1' ? regexes11 : regexes10;
};

// ---------------------------------------------------------------------------
// Boolean validators
// ---------------------------------------------------------------------------

/**
 * Returns true if the string is a valid XML Name.
 * Colons are allowed anywhere (Name production).
 * Used for: DOCTYPE entity names, notation names, DTD element declarations.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const src_name = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).name.test(str);

/**
 * Returns true if the string is a valid NCName (Non-Colonized Name).
 * Colons are not permitted.
 * Used for: namespace prefixes, local names, SVG id attributes.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const ncName = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).ncName.test(str);

/**
 * Returns true if the string is a valid QName (Qualified Name).
 * Allows exactly one colon as a prefix separator: prefix:localName.
 * Used for: element and attribute names in namespace-aware XML/SVG.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const qName = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).qName.test(str);

/**
 * Returns true if the string is a valid NMToken.
 * Like Name but no restriction on the first character.
 * Used for: DTD NMTOKEN attribute values.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const nmToken = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).nmToken.test(str);

/**
 * Returns true if the string is a valid NMTokens value.
 * A whitespace-separated list of NMToken values.
 * Used for: DTD NMTOKENS attribute values.
 *
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 *   asciiOnly: skip unicode-aware matching, ASCII names only (default false).
 */
const nmTokens = (str, { xmlVersion = '1.0', asciiOnly = false } = {}) =>
  typeof str === 'string' && getRegexes(xmlVersion, asciiOnly).nmTokens.test(str);

// ---------------------------------------------------------------------------
// Memoized validator factory
//
// Real documents reuse a small vocabulary of tag/attribute names across many
// siblings (e.g. `id`, `class`, `href` repeated across hundreds of elements).
// The plain boolean validators above re-run the regex on every call
// regardless of repeats. `createValidator` returns a closure with a private
// string -> boolean cache, so repeated names after the first become O(1)
// lookups instead of regex tests.
//
// - opts (xmlVersion, asciiOnly) are fixed at creation time, so the regex is
//   resolved once, not on every call.
// - The cache is private to the returned closure — no shared/global state,
//   no cross-caller pollution.
// - `maxCacheSize` bounds memory: once the cache reaches this many entries,
//   it stops accepting new ones (existing entries keep serving hits; new
//   misses just fall through to the regex, uncached). This avoids unbounded
//   growth against adversarial/high-cardinality input (e.g. validating
//   attacker-supplied names with no repeats) without the cost/complexity of
//   a full LRU, and without the perf cliff of reset-and-refill thrashing.
// - Call `.reset()` on the returned function to clear the cache manually
//   (e.g. between unrelated parse calls).
// ---------------------------------------------------------------------------

const PRODUCTIONS = (/* unused pure expression or super */ null && (['name', 'ncName', 'qName', 'nmToken', 'nmTokens']));

// Real tag/attribute vocabularies are short. validate but dont cache
const MAX_CACHED_LENGTH = 256;

/**
 * Returns a memoized boolean validator function for a single production,
 * with opts fixed at creation time.
 *
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean, maxCacheSize?: number }} [opts]
 *   maxCacheSize: max number of distinct strings to cache (default 2048).
 *   Once reached, new strings are validated but not cached; existing cached
 *   entries keep being served.
 * @returns {((str: string) => boolean) & { reset: () => void }}
 */
const createValidator = (production, { xmlVersion = '1.0', asciiOnly = false, maxCacheSize = 2048 } = {}) => {
  if (!PRODUCTIONS.includes(production)) {
    throw new TypeError(
      `Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(', ')}`
    );
  }

  const regex = getRegexes(xmlVersion, asciiOnly)[production];
  let cache = new Map();

  const validator = (str) => {
    if (typeof str !== 'string') return false; // never becomes a cache key

    const cached = cache.get(str);
    if (cached !== undefined) return cached;

    const result = regex.test(str);
    if (cache.size < maxCacheSize && str.length <= MAX_CACHED_LENGTH) cache.set(str, result);
    return result;
  };

  validator.reset = () => { cache = new Map(); };

  return validator;
};

// ---------------------------------------------------------------------------
// Diagnostic validator
// ---------------------------------------------------------------------------

/**
 * Validates a string against a named production and returns a detailed result.
 *
 * @param {string} str
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 * @returns {{ valid: boolean, production: string, input: string, reason?: string, position?: number }}
 */
const validate = (str, production, { xmlVersion = '1.0', asciiOnly = false } = {}) => {
  if (!PRODUCTIONS.includes(production)) {
    throw new TypeError(
      `Unknown production "${production}". Must be one of: ${PRODUCTIONS.join(', ')}`
    );
  }

  if (typeof str !== 'string') {
    return { valid: false, production, input: str, reason: 'Input must be a string' };
  }

  const validators = { name: src_name, ncName, qName, nmToken, nmTokens };
  const isValid = validators[production](str, { xmlVersion, asciiOnly });

  if (isValid) return { valid: true, production, input: str };

  let reason = 'Does not match the production rules';
  let position;

  // Diagnostic fallback char checks must mirror the same character set the
  // boolean validator above used, or the reported reason/position could
  // contradict the `valid: false` result (e.g. flagging a char as illegal
  // that the unicode-aware check would have accepted).
  const startCharPattern = asciiOnly ? /^[:A-Za-z_]/ : /^[:A-Za-z_\u00C0-\uFFFD]/;
  const namePattern = asciiOnly ? /[\w\-\\.:]/ : /[\w\-\\.:\u00B7\u00C0-\uFFFD]/;

  if (str.length === 0) {
    reason = 'Input is empty';
  } else if (production === 'ncName' && str.includes(':')) {
    position = str.indexOf(':');
    reason = 'Colon is not allowed in NCName';
  } else if (production === 'qName' && str.startsWith(':')) {
    reason = 'QName cannot start with a colon';
    position = 0;
  } else if (production === 'qName' && str.endsWith(':')) {
    reason = 'QName cannot end with a colon';
    position = str.length - 1;
  } else if (production === 'qName' && (str.match(/:/g) || []).length > 1) {
    reason = 'QName can have at most one colon';
    position = str.lastIndexOf(':');
  } else if (
    ['name', 'ncName', 'qName'].includes(production) &&
    !startCharPattern.test(str[0])
  ) {
    reason = `First character "${str[0]}" is not a valid NameStartChar`;
    position = 0;
  } else {
    for (let i = 0; i < str.length; i++) {
      if (!namePattern.test(str[i])) {
        reason = `Character "${str[i]}" at position ${i} is not a valid NameChar`;
        position = i;
        break;
      }
    }
  }

  return { valid: false, production, input: str, reason, position };
};

// ---------------------------------------------------------------------------
// Batch validator
// ---------------------------------------------------------------------------

/**
 * Validates an array of strings against a named production.
 *
 * @param {string[]} strings
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ xmlVersion?: '1.0'|'1.1', asciiOnly?: boolean }} [opts]
 * @returns {Array<{ valid: boolean, production: string, input: string, reason?: string, position?: number }>}
 */
const validateAll = (strings, production, opts = {}) =>
  strings.map(str => validate(str, production, opts));

// ---------------------------------------------------------------------------
// Sanitizer
// ---------------------------------------------------------------------------

/**
 * Transforms an invalid string into the nearest valid XML name for the given production.
 *
 * @param {string} str
 * @param {'name'|'ncName'|'qName'|'nmToken'|'nmTokens'} production
 * @param {{ replacement?: string, asciiOnly?: boolean }} [opts]
 *   asciiOnly: also replace any non-ASCII character, not just XML-illegal
 *   ones (default false).
 * @returns {string}
 */
const sanitize = (str, production = 'name', { replacement = '_', asciiOnly = false } = {}) => {
  if (!str) return replacement;

  let result = str;

  // Strip colons for NCName
  if (production === 'ncName') {
    result = result.replace(/:/g, '');
  }

  // Replace illegal characters
  const allowedCharPattern = asciiOnly ? /[^\w\-\.:]/g : /[^\w\-\.:\u00B7\u00C0-\uFFFD]/g;
  result = result.replace(allowedCharPattern, replacement);

  // Fix invalid start character for Name / NCName / QName
  if (production !== 'nmToken' && production !== 'nmTokens') {
    if (/^[\-\.\d]/.test(result)) {
      result = replacement + result;
    }
  }

  return result || replacement;
};

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/DocTypeReader.js


class DocTypeReader {
    constructor(options, xmlVersion) {
        this.suppressValidationErr = !options;
        this.options = options;
        this.xmlVersion = xmlVersion || 1.0;
    }

    setXmlVersion(xmlVersion = 1.0) {
        this.xmlVersion = xmlVersion;
    }
    readDocType(xmlData, i) {
        const entities = Object.create(null);
        let entityCount = 0;

        if (xmlData[i + 3] === 'O' &&
            xmlData[i + 4] === 'C' &&
            xmlData[i + 5] === 'T' &&
            xmlData[i + 6] === 'Y' &&
            xmlData[i + 7] === 'P' &&
            xmlData[i + 8] === 'E') {
            i = i + 9;
            let angleBracketsCount = 1;
            let hasBody = false, comment = false;
            let quoteChar = null; // tracks an open SYSTEM/PUBLIC literal before the '[' body
            let exp = "";
            for (; i < xmlData.length; i++) {
                // Inside a quoted external-identifier literal — XML allows '<'
                // and '>' as plain data here, so they must not be interpreted
                // as DOCTYPE structure until the matching quote closes.
                if (quoteChar !== null) {
                    if (xmlData[i] === quoteChar) quoteChar = null;
                    exp += xmlData[i];
                    continue;
                }
                if (!hasBody && !comment && (xmlData[i] === '"' || xmlData[i] === "'")) {
                    quoteChar = xmlData[i];
                    exp += xmlData[i];
                    continue;
                }

                if (xmlData[i] === '<' && !comment) { //Determine the tag type
                    if (hasBody && hasSeq(xmlData, "!ENTITY", i)) {
                        i += 7;
                        let entityName, val;
                        [entityName, val, i] = this.readEntityExp(xmlData, i + 1, this.suppressValidationErr);
                        if (val.indexOf("&") === -1) { //Parameter entities are not supported
                            if (this.options.enabled !== false &&
                                this.options.maxEntityCount != null &&
                                entityCount >= this.options.maxEntityCount) {
                                throw new Error(
                                    `Entity count (${entityCount + 1}) exceeds maximum allowed (${this.options.maxEntityCount})`
                                );
                            }
                            //const escaped = entityName.replace(/[.\-+*:]/g, '\\.');
                            //const escaped = entityName.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
                            entities[entityName] = val;
                            entityCount++;
                        }
                    }
                    else if (hasBody && hasSeq(xmlData, "!ELEMENT", i)) {
                        i += 8;//Not supported
                        const { index } = this.readElementExp(xmlData, i + 1);
                        i = index;
                    } else if (hasBody && hasSeq(xmlData, "!ATTLIST", i)) {
                        i += 8;//Not supported
                        // const {index} = this.readAttlistExp(xmlData,i+1);
                        // i = index;
                    } else if (hasBody && hasSeq(xmlData, "!NOTATION", i)) {
                        i += 9;//Not supported
                        const { index } = this.readNotationExp(xmlData, i + 1, this.suppressValidationErr);
                        i = index;
                    } else if (hasSeq(xmlData, "!--", i)) comment = true;
                    else throw new Error(`Invalid DOCTYPE`);

                    angleBracketsCount++;
                    exp = "";
                } else if (xmlData[i] === '>') { //Read tag content
                    if (comment) {
                        if (xmlData[i - 1] === "-" && xmlData[i - 2] === "-") {
                            comment = false;
                            angleBracketsCount--;
                        }
                    } else {
                        angleBracketsCount--;
                    }
                    if (angleBracketsCount === 0) {
                        break;
                    }
                } else if (xmlData[i] === '[') {
                    hasBody = true;
                } else {
                    exp += xmlData[i];
                }
            }
            if (quoteChar !== null || angleBracketsCount !== 0) {
                throw new Error(`Unclosed DOCTYPE`);
            }
        } else {
            throw new Error(`Invalid Tag instead of DOCTYPE`);
        }
        return { entities, i };
    }
    readEntityExp(xmlData, i) {
        //External entities are not supported
        //    <!ENTITY ext SYSTEM "http://normal-website.com" >

        //Parameter entities are not supported
        //    <!ENTITY entityname "&anotherElement;">

        //Internal entities are supported
        //    <!ENTITY entityname "replacement text">

        // Skip leading whitespace after <!ENTITY
        i = skipWhitespace(xmlData, i);

        // Read entity name
        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i]) && xmlData[i] !== '"' && xmlData[i] !== "'") {
            i++;
        }
        let entityName = xmlData.substring(startIndex, i);

        validateEntityName(entityName, { xmlVersion: this.xmlVersion });

        // Skip whitespace after entity name
        i = skipWhitespace(xmlData, i);

        // Check for unsupported constructs (external entities or parameter entities)
        if (!this.suppressValidationErr) {
            if (xmlData.substring(i, i + 6).toUpperCase() === "SYSTEM") {
                throw new Error("External entities are not supported");
            } else if (xmlData[i] === "%") {
                throw new Error("Parameter entities are not supported");
            }
        }

        // Read entity value (internal entity)
        let entityValue = "";
        [i, entityValue] = this.readIdentifierVal(xmlData, i, "entity");

        // Validate entity size
        if (this.options.enabled !== false &&
            this.options.maxEntitySize != null &&
            entityValue.length > this.options.maxEntitySize) {
            throw new Error(
                `Entity "${entityName}" size (${entityValue.length}) exceeds maximum allowed size (${this.options.maxEntitySize})`
            );
        }

        i--;
        return [entityName, entityValue, i];
    }

    readNotationExp(xmlData, i) {
        // Skip leading whitespace after <!NOTATION
        i = skipWhitespace(xmlData, i);

        // Read notation name

        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let notationName = xmlData.substring(startIndex, i);

        !this.suppressValidationErr && validateEntityName(notationName, { xmlVersion: this.xmlVersion });

        // Skip whitespace after notation name
        i = skipWhitespace(xmlData, i);

        // Check identifier type (SYSTEM or PUBLIC)
        const identifierType = xmlData.substring(i, i + 6).toUpperCase();
        if (!this.suppressValidationErr && identifierType !== "SYSTEM" && identifierType !== "PUBLIC") {
            throw new Error(`Expected SYSTEM or PUBLIC, found "${identifierType}"`);
        }
        i += identifierType.length;

        // Skip whitespace after identifier type
        i = skipWhitespace(xmlData, i);

        // Read public identifier (if PUBLIC)
        let publicIdentifier = null;
        let systemIdentifier = null;

        if (identifierType === "PUBLIC") {
            [i, publicIdentifier] = this.readIdentifierVal(xmlData, i, "publicIdentifier");

            // Skip whitespace after public identifier
            i = skipWhitespace(xmlData, i);

            // Optionally read system identifier
            if (xmlData[i] === '"' || xmlData[i] === "'") {
                [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");
            }
        } else if (identifierType === "SYSTEM") {
            // Read system identifier (mandatory for SYSTEM)
            [i, systemIdentifier] = this.readIdentifierVal(xmlData, i, "systemIdentifier");

            if (!this.suppressValidationErr && !systemIdentifier) {
                throw new Error("Missing mandatory system identifier for SYSTEM notation");
            }
        }

        return { notationName, publicIdentifier, systemIdentifier, index: --i };
    }

    readIdentifierVal(xmlData, i, type) {
        let identifierVal = "";
        const startChar = xmlData[i];
        if (startChar !== '"' && startChar !== "'") {
            throw new Error(`Expected quoted string, found "${startChar}"`);
        }
        i++;

        const startIndex = i;
        while (i < xmlData.length && xmlData[i] !== startChar) {
            i++;
        }
        identifierVal = xmlData.substring(startIndex, i);

        if (xmlData[i] !== startChar) {
            throw new Error(`Unterminated ${type} value`);
        }
        i++;
        return [i, identifierVal];
    }

    readElementExp(xmlData, i) {
        // <!ELEMENT br EMPTY>
        // <!ELEMENT div ANY>
        // <!ELEMENT title (#PCDATA)>
        // <!ELEMENT book (title, author+)>
        // <!ELEMENT name (content-model)>

        // Skip leading whitespace after <!ELEMENT
        i = skipWhitespace(xmlData, i);

        // Read element name
        const startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let elementName = xmlData.substring(startIndex, i);

        // Validate element name
        if (!this.suppressValidationErr && !qName(elementName, { xmlVersion: this.xmlVersion })) {
            throw new Error(`Invalid element name: "${elementName}"`);
        }

        // Skip whitespace after element name
        i = skipWhitespace(xmlData, i);
        let contentModel = "";
        // Expect '(' to start content model
        if (xmlData[i] === "E" && hasSeq(xmlData, "MPTY", i)) i += 4;
        else if (xmlData[i] === "A" && hasSeq(xmlData, "NY", i)) i += 2;
        else if (xmlData[i] === "(") {
            i++; // Move past '('

            // Read content model
            const startIndex = i;
            while (i < xmlData.length && xmlData[i] !== ")") {
                i++;
            }
            contentModel = xmlData.substring(startIndex, i);

            if (xmlData[i] !== ")") {
                throw new Error("Unterminated content model");
            }

        } else if (!this.suppressValidationErr) {
            throw new Error(`Invalid Element Expression, found "${xmlData[i]}"`);
        }

        return {
            elementName,
            contentModel: contentModel.trim(),
            index: i
        };
    }

    readAttlistExp(xmlData, i) {
        // Skip leading whitespace after <!ATTLIST
        i = skipWhitespace(xmlData, i);

        // Read element name
        let startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let elementName = xmlData.substring(startIndex, i);

        // Validate element name
        validateEntityName(elementName, { xmlVersion: this.xmlVersion })

        // Skip whitespace after element name
        i = skipWhitespace(xmlData, i);

        // Read attribute name
        startIndex = i;
        while (i < xmlData.length && !/\s/.test(xmlData[i])) {
            i++;
        }
        let attributeName = xmlData.substring(startIndex, i);

        // Validate attribute name
        if (!validateEntityName(attributeName, { xmlVersion: this.xmlVersion })) {
            throw new Error(`Invalid attribute name: "${attributeName}"`);
        }

        // Skip whitespace after attribute name
        i = skipWhitespace(xmlData, i);

        // Read attribute type
        let attributeType = "";
        if (xmlData.substring(i, i + 8).toUpperCase() === "NOTATION") {
            attributeType = "NOTATION";
            i += 8; // Move past "NOTATION"

            // Skip whitespace after "NOTATION"
            i = skipWhitespace(xmlData, i);

            // Expect '(' to start the list of notations
            if (xmlData[i] !== "(") {
                throw new Error(`Expected '(', found "${xmlData[i]}"`);
            }
            i++; // Move past '('

            // Read the list of allowed notations
            let allowedNotations = [];
            while (i < xmlData.length && xmlData[i] !== ")") {


                const startIndex = i;
                while (i < xmlData.length && xmlData[i] !== "|" && xmlData[i] !== ")") {
                    i++;
                }
                let notation = xmlData.substring(startIndex, i);

                // Validate notation name
                notation = notation.trim();
                if (!validateEntityName(notation, { xmlVersion: this.xmlVersion })) {
                    throw new Error(`Invalid notation name: "${notation}"`);
                }

                allowedNotations.push(notation);

                // Skip '|' separator or exit loop
                if (xmlData[i] === "|") {
                    i++; // Move past '|'
                    i = skipWhitespace(xmlData, i); // Skip optional whitespace after '|'
                }
            }

            if (xmlData[i] !== ")") {
                throw new Error("Unterminated list of notations");
            }
            i++; // Move past ')'

            // Store the allowed notations as part of the attribute type
            attributeType += " (" + allowedNotations.join("|") + ")";
        } else {
            // Handle simple types (e.g., CDATA, ID, IDREF, etc.)
            const startIndex = i;
            while (i < xmlData.length && !/\s/.test(xmlData[i])) {
                i++;
            }
            attributeType += xmlData.substring(startIndex, i);

            // Validate simple attribute type
            const validTypes = ["CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"];
            if (!this.suppressValidationErr && !validTypes.includes(attributeType.toUpperCase())) {
                throw new Error(`Invalid attribute type: "${attributeType}"`);
            }
        }

        // Skip whitespace after attribute type
        i = skipWhitespace(xmlData, i);

        // Read default value
        let defaultValue = "";
        if (xmlData.substring(i, i + 8).toUpperCase() === "#REQUIRED") {
            defaultValue = "#REQUIRED";
            i += 8;
        } else if (xmlData.substring(i, i + 7).toUpperCase() === "#IMPLIED") {
            defaultValue = "#IMPLIED";
            i += 7;
        } else {
            [i, defaultValue] = this.readIdentifierVal(xmlData, i, "ATTLIST");
        }

        return {
            elementName,
            attributeName,
            attributeType,
            defaultValue,
            index: i
        }
    }
}



const skipWhitespace = (data, index) => {
    while (index < data.length && /\s/.test(data[index])) {
        index++;
    }
    return index;
};



function hasSeq(data, seq, i) {
    for (let j = 0; j < seq.length; j++) {
        if (seq[j] !== data[i + j + 1]) return false;
    }
    return true;
}

function validateEntityName(name, xmlVersion) {
    if (qName(name, { xmlVersion: xmlVersion }))
        return name;
    else
        throw new Error(`Invalid entity name ${name}`);
}
;// CONCATENATED MODULE: ./node_modules/anynum/digitTable.js
/**
 * Flat lookup table: maps Unicode code point → ASCII digit (0-9).
 * Only decimal digit characters (Unicode category Nd) are included.
 *
 * Strategy: Int32Array of size (maxCodePoint - minCodePoint + 1).
 * Value 0xFF means "not a digit". Value 0-9 is the ASCII digit value.
 * This gives O(1) lookup with no branching, no bisect, no loop.
 *
 * Memory: range is 0x0660 to 0x1FBF0 → ~129,936 entries × 1 byte = ~127 KB.
 * Acceptable for a one-time init; lookup is a single array index.
 */

// All known Unicode Nd (decimal digit) script zero code points.
// Each script has exactly 10 consecutive digits: zero+0 .. zero+9.
const SCRIPT_ZEROS = [
  // Basic Latin (ASCII) — included for completeness / pass-through
  0x0030, // 0-9

  // Arabic scripts
  0x0660, // Arabic-Indic ٠١٢٣٤٥٦٧٨٩
  0x06F0, // Extended Arabic-Indic (Urdu/Persian/Sindhi) ۰۱۲۳

  // Indic scripts
  0x0966, // Devanagari ०१२३४५६७८९
  0x09E6, // Bengali ০১২৩৪৫৬৭৮৯
  0x0A66, // Gurmukhi ੦੧੨੩੪੫੬੭੮੯
  0x0AE6, // Gujarati ૦૧૨૩૪૫૬૭૮૯
  0x0B66, // Odia ୦୧୨୩୪୫୬୭୮୯
  0x0BE6, // Tamil ௦௧௨௩௪௫௬௭௮௯
  0x0C66, // Telugu ౦౧౨౩౪౫౬౭౮౯
  0x0CE6, // Kannada ೦೧೨೩೪೫೬೭೮೯
  0x0D66, // Malayalam ൦൧൨൩൪൫൬൭൮൯
  0x0DE6, // Sinhala Archaic ෦෧෨෩෪෫෬෭෮෯

  // Southeast Asian scripts
  0x0E50, // Thai ๐๑๒๓๔๕๖๗๘๙
  0x0ED0, // Lao ໐໑໒໓໔໕໖໗໘໙
  0x0F20, // Tibetan ༠༡༢༣༤༥༦༧༨༩
  0x1040, // Myanmar ၀၁၂၃၄၅၆၇၈၉
  0x1090, // Myanmar Shan ႐႑႒႓႔႕႖႗႘႙
  0x17E0, // Khmer ០១២៣៤៥៦៧៨៩
  0x1810, // Mongolian ᠐᠑᠒᠓᠔᠕᠖᠗᠘᠙
  0x1946, // Limbu ᥆᥇᥈᥉᥊᥋᥌᥍᥎᥏
  0x19D0, // New Tai Lue ᧐᧑᧒᧓᧔᧕᧖᧗᧘᧙
  0x1A80, // Tai Tham Hora ᪀᪁᪂᪃᪄᪅᪆᪇᪈᪉
  0x1A90, // Tai Tham Tham ᪐᪑᪒᪓᪔᪕᪖᪗᪘᪙
  0x1B50, // Balinese ᭐᭑᭒᭓᭔᭕᭖᭗᭘᭙
  0x1BB0, // Sundanese ᮰᮱᮲᮳᮴᮵᮶᮷᮸᮹
  0x1C40, // Lepcha ᱀᱁᱂᱃᱄᱅᱆᱇᱈᱉
  0x1C50, // Ol Chiki ᱐᱑᱒᱓᱔᱕᱖᱗᱘᱙

  // Fullwidth (CJK context)
  0xFF10, // Fullwidth ０１２３４５６７８９

  // Mathematical digit variants (Unicode math block)
  0x1D7CE, // Mathematical Bold
  0x1D7D8, // Mathematical Double-Struck
  0x1D7E2, // Mathematical Sans-Serif
  0x1D7EC, // Mathematical Sans-Serif Bold
  0x1D7F6, // Mathematical Monospace

  // Other scripts
  0x104A0, // Osmanya 𐒠𐒡𐒢𐒣𐒤𐒥𐒦𐒧𐒨𐒩
  0x10D30, // Hanifi Rohingya 𐴰𐴱𐴲𐴳𐴴𐴵𐴶𐴷𐴸𐴹
  0x11066, // Brahmi 𑁦𑁧𑁨𑁩𑁪𑁫𑁬𑁭𑁮𑁯
  0x110F0, // Sora Sompeng 𑃰𑃱𑃲𑃳𑃴𑃵𑃶𑃷𑃸𑃹
  0x11136, // Chakma 𑄶𑄷𑄸𑄹𑄺𑄻𑄼𑄽𑄾𑄿
  0x111D0, // Sharada 𑇐𑇑𑇒𑇓𑇔𑇕𑇖𑇗𑇘𑇙
  0x112F0, // Khudawadi 𑋰𑋱𑋲𑋳𑋴𑋵𑋶𑋷𑋸𑋹
  0x11450, // Newa 𑑐𑑑𑑒𑑓𑑔𑑕𑑖𑑗𑑘𑑙
  0x114D0, // Tirhuta 𑓐𑓑𑓒𑓓𑓔𑓕𑓖𑓗𑓘𑓙
  0x11650, // Modi 𑙐𑙑𑙒𑙓𑙔𑙕𑙖𑙗𑙘𑙙
  0x116C0, // Takri 𑛀𑛁𑛂𑛃𑛄𑛅𑛆𑛇𑛈𑛉
  0x11730, // Ahom 𑜰𑜱𑜲𑜳𑜴𑜵𑜶𑜷𑜸𑜹
  0x118E0, // Warang Citi 𑣠𑣡𑣢𑣣𑣤𑣥𑣦𑣧𑣨𑣩
  0x11950, // Dives Akuru 𑥐𑥑𑥒𑥓𑥔𑥕𑥖𑥗𑥘𑥙
  0x11BF0, // Khitan Small Script 𑯰𑯱𑯲𑯳𑯴𑯵𑯶𑯷𑯸𑯹
  0x11C50, // Bhaiksuki 𑱐𑱑𑱒𑱓𑱔𑱕𑱖𑱗𑱘𑱙
  0x11D50, // Masaram Gondi 𑵐𑵑𑵒𑵓𑵔𑵕𑵖𑵗𑵘𑵙
  0x11DA0, // Gunjala Gondi 𑶠𑶡𑶢𑶣𑶤𑶥𑶦𑶧𑶨𑶩
  0x11F50, // Kawi 𑽐𑽑𑽒𑽓𑽔𑽕𑽖𑽗𑽘𑽙
  0x16A60, // Mro 𖩠𖩡𖩢𖩣𖩤𖩥𖩦𖩧𖩨𖩩
  0x16AC0, // Tangsa 𖫀𖫁𖫂𖫃𖫄𖫅𖫆𖫇𖫈𖫉
  0x16B50, // Pahawh Hmong 𖭐𖭑𖭒𖭓𖭔𖭕𖭖𖭗𖭘𖭙
  0x1E140, // Nyiakeng Puachue Hmong 𞅀𞅁𞅂𞅃𞅄𞅅𞅆𞅇𞅈𞅉
  0x1E2F0, // Wancho 𞋰𞋱𞋲𞋳𞋴𞋵𞋶𞋷𞋸𞋹
  0x1E4F0, // Nag Mundari 𞓰𞓱𞓲𞓳𞓴𞓵𞓶𞓷𞓸𞓹
  0x1E950, // Adlam 𞥐𞥑𞥒𞥓𞥔𞥕𞥖𞥗𞥘𞥙
  0x1FBF0, // Segmented digit symbols 🯰🯱🯲🯳🯴🯵🯶🯷🯸🯹
];

// Build a sparse Map for scripts above 0xFFFF (surrogate-pair range).
// These can't go into a flat Uint8Array indexed by code point efficiently.
const NOT_DIGIT = 0xFF;
const HIGH_MAP = new Map(); // codePoint → digit value (0-9)

const LOW_MAX = 0xFFFF;
const LOW_MIN = 0x0660; // first non-ASCII digit script

// Flat Uint8Array covering 0x0660 .. 0xFFFF
const TABLE_OFFSET = LOW_MIN;
const TABLE_SIZE = LOW_MAX - LOW_MIN + 1;
const TABLE = new Uint8Array(TABLE_SIZE).fill(NOT_DIGIT);

for (const zero of SCRIPT_ZEROS) {
  for (let d = 0; d < 10; d++) {
    const cp = zero + d;
    if (cp <= LOW_MAX) {
      TABLE[cp - TABLE_OFFSET] = d;
    } else {
      HIGH_MAP.set(cp, d);
    }
  }
}



;// CONCATENATED MODULE: ./node_modules/anynum/anynum.js




const CHAR_0 = 48; // '0'.charCodeAt(0)
const CHAR_9 = 57; // '9'.charCodeAt(0)
const CHAR_MINUS = 45; // '-'.charCodeAt(0)

// Unicode minus/hyphen variants worth normalizing to ASCII '-' in numeric context:
//   U+2212  MINUS SIGN       − (mathematically correct minus)
//   U+FF0D  FULLWIDTH HYPHEN-MINUS  － (Japanese fullwidth context)
//   U+FE63  SMALL HYPHEN-MINUS     ﹣ (small form variant)
//
// NOT normalized (deliberate):
//   U+2013  EN DASH  –  (punctuation, not a numeric sign)
//   U+2014  EM DASH  —  (punctuation)
//   U+2010  HYPHEN   ‐  (typographic hyphen)
//
// Rationale: only characters a human or locale formatter would plausibly use
// as a numeric minus sign are normalized. Dashes used for punctuation are left
// alone to avoid mangling non-numeric strings.
const MINUS_SET = new Set([0x2212, 0xFF0D, 0xFE63]);

/**
 * Normalize all Unicode decimal digit characters in a string to ASCII (0-9),
 * and normalize Unicode minus variants to ASCII '-' (U+002D).
 *
 * Non-digit, non-minus characters are passed through unchanged.
 *
 * Performance design:
 * - Fast path: if the string has no convertible characters, return it unchanged
 *   (zero allocation).
 * - BMP digits (0x0660..0xFFFF excl. surrogates): flat Uint8Array lookup (O(1)).
 * - Supplementary plane digits (> 0xFFFF, encoded as surrogate pairs): Map lookup.
 * - Minus variants: checked inline with a small fixed Set.
 *
 * @param {string} str
 * @returns {string}
 */
function anynum(str) {
  if (typeof str !== 'string') return str;

  const len = str.length;
  if (len === 0) return str;

  // Scan for first character needing conversion.
  // If none found, return original string (zero allocation).
  let firstHit = -1;

  for (let i = 0; i < len; i++) {
    const cc = str.charCodeAt(i);

    // ASCII digit or ASCII minus — already normalized, skip fast
    if ((cc >= CHAR_0 && cc <= CHAR_9) || cc === CHAR_MINUS) continue;

    // Below first unicode digit script — check minus variants only
    if (cc < TABLE_OFFSET) {
      if (MINUS_SET.has(cc)) { firstHit = i; break; }
      continue;
    }

    // Surrogate pairs live in BMP range 0xD800-0xDFFF — check before TABLE
    if (cc >= 0xD800 && cc <= 0xDBFF) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 0xDC00 && low <= 0xDFFF) {
          const cp = 0x10000 + ((cc - 0xD800) << 10) + (low - 0xDC00);
          if (HIGH_MAP.has(cp)) { firstHit = i; break; }
        }
      }
      continue;
    }

    // BMP non-surrogate: flat table lookup; also check minus variants in this range
    if (TABLE[cc - TABLE_OFFSET] !== NOT_DIGIT || MINUS_SET.has(cc)) {
      firstHit = i;
      break;
    }
  }

  // Nothing to replace — return original, zero allocation
  if (firstHit === -1) return str;

  // Build result: copy unchanged prefix, then convert from firstHit onward
  const chars = [];

  if (firstHit > 0) chars.push(str.slice(0, firstHit));

  for (let i = firstHit; i < len; i++) {
    const cc = str.charCodeAt(i);

    // ASCII digit or ASCII minus — pass through
    if ((cc >= CHAR_0 && cc <= CHAR_9) || cc === CHAR_MINUS) {
      chars.push(str[i]);
      continue;
    }

    // Below TABLE_OFFSET — check minus variants, else pass through
    if (cc < TABLE_OFFSET) {
      chars.push(MINUS_SET.has(cc) ? '-' : str[i]);
      continue;
    }

    // Surrogate pairs
    if (cc >= 0xD800 && cc <= 0xDBFF) {
      if (i + 1 < len) {
        const low = str.charCodeAt(i + 1);
        if (low >= 0xDC00 && low <= 0xDFFF) {
          const cp = 0x10000 + ((cc - 0xD800) << 10) + (low - 0xDC00);
          const d = HIGH_MAP.get(cp);
          if (d !== undefined) {
            chars.push(String.fromCharCode(d + 48));
            i++; // consume low surrogate
            continue;
          }
        }
      }
      chars.push(str[i]);
      continue;
    }

    // BMP non-surrogate: flat table lookup + minus variants
    if (MINUS_SET.has(cc)) {
      chars.push('-');
      continue;
    }
    const d = TABLE[cc - TABLE_OFFSET];
    chars.push(d !== NOT_DIGIT ? String.fromCharCode(d + 48) : str[i]);
  }

  return chars.join('');
}


/* harmony default export */ const anynum_anynum = (anynum);
;// CONCATENATED MODULE: ./node_modules/strnum/strnum.js
const hexRegex = /^[-+]?0x[a-fA-F0-9]+$/;
const binRegex = /^0b[01]+$/;
const octRegex = /^0o[0-7]+$/;
const numRegex = /^([\-\+])?(0*)([0-9]*(\.[0-9]*)?)$/;



const consider = {
    hex: true,
    binary: false,
    octal: false,
    leadingZeros: true,
    decimalPoint: "\.",
    eNotation: true,
    //skipLike: /regex/,
    infinity: "original", // "null", "infinity" (Infinity type), "string" ("Infinity" (the string literal))
    unicode: false,
};

function toNumber(str, options = {}) {
    options = Object.assign({}, consider, options);
    if (!str || typeof str !== "string") return str;

    let trimmedStr = str.trim();

    if (trimmedStr.length === 0) return str;
    else if (options.skipLike !== undefined && options.skipLike.test(trimmedStr)) return str;
    else if (trimmedStr === "0") return 0;

    if (options.unicode) {
        trimmedStr = anynum_anynum(trimmedStr);
        if (trimmedStr === "0") return 0; // re-check after normalization
    }
    if (options.hex && hexRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 16);
    } else if (options.binary && binRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 2);
    } else if (options.octal && octRegex.test(trimmedStr)) {
        return parse_int(trimmedStr, 8);
    } else if (!isFinite(trimmedStr)) { //Infinity or not a number
        const num = Number(trimmedStr);
        if (Number.isNaN(num)) return str; //not a number: always the original string
        return handleInfinity(str, num, options); //only +/-Infinity reaches here
    } else if (trimmedStr.includes('e') || trimmedStr.includes('E')) { //eNotation
        return resolveEnotation(str, trimmedStr, options);
    } else {
        //separate negative sign, leading zeros, and rest number
        const match = numRegex.exec(trimmedStr);
        // +00.123 => [ , '+', '00', '.123', ..
        if (match) {
            const sign = match[1] || "";
            const leadingZeros = match[2];
            let numTrimmedByZeros = trimZeros(match[3]); //complete num without leading zeros
            const decimalAdjacentToLeadingZeros = sign ? // 0., -00., 000.
                trimmedStr[leadingZeros.length + 1] === "."
                : trimmedStr[leadingZeros.length] === ".";

            //trim ending zeros for floating number
            if (!options.leadingZeros //leading zeros are not allowed
                && (leadingZeros.length > 1
                    || (leadingZeros.length === 1 && !decimalAdjacentToLeadingZeros))) {
                // 00, 00.3, +03.24, 03, 03.24
                return str;
            }
            else {//no leading zeros or leading zeros are allowed
                const num = Number(trimmedStr);
                const parsedStr = String(num);

                if (num === 0) return num;
                if (parsedStr.search(/[eE]/) !== -1) { //given number is long and parsed to eNotation
                    if (options.eNotation) return num;
                    else return str;
                } else if (trimmedStr.indexOf(".") !== -1) { //floating number
                    if (parsedStr === "0") return num; //0.0
                    else if (parsedStr === numTrimmedByZeros) return num; //0.456. 0.79000
                    else if (parsedStr === `${sign}${numTrimmedByZeros}`) return num;
                    else return str;
                }

                let n = leadingZeros ? numTrimmedByZeros : trimmedStr;
                if (leadingZeros) {
                    // -009 => -9
                    return (n === parsedStr) || (sign + n === parsedStr) ? num : str
                } else {
                    // +9
                    return (n === parsedStr) || (n === sign + parsedStr) ? num : str
                }
            }
        } else { //non-numeric string
            return str;
        }
    }
}

const eNotationRegx = /^([-+])?(0*)(\d*(\.\d*)?[eE][-\+]?\d+)$/;
function resolveEnotation(str, trimmedStr, options) {
    if (!options.eNotation) return str;
    const notation = trimmedStr.match(eNotationRegx);
    if (notation) {
        let sign = notation[1] || "";
        const eChar = notation[3].indexOf("e") === -1 ? "E" : "e";
        const leadingZeros = notation[2];
        const eAdjacentToLeadingZeros = sign ? // 0E.
            trimmedStr[leadingZeros.length + 1] === eChar
            : trimmedStr[leadingZeros.length] === eChar;

        if (leadingZeros.length > 1 && eAdjacentToLeadingZeros) return str;
        else if (leadingZeros.length === 1
            && (notation[3].startsWith(`.${eChar}`) || notation[3][0] === eChar)) {
            return Number(trimmedStr);
        } else if (leadingZeros.length > 0) {
            // Has leading zeros — only accept if leadingZeros option allows it
            if (options.leadingZeros && !eAdjacentToLeadingZeros) {
                return Number(trimmedStr); // Number() accepts leading zeros; stripping can leave a mantissa-less ".e0"
            } else return str;
        } else {
            // No leading zeros — always valid e-notation, parse it
            return Number(trimmedStr);
        }
    } else {
        return str;
    }
}

/**
 * 
 * @param {string} numStr without leading zeros
 * @returns 
 */
function trimZeros(numStr) {
    if (numStr && numStr.indexOf(".") !== -1) {//float
        //remove ending zeros without the O(n^2) backtracking that /0+$/ hits
        //when the string doesn't end in 0 but has a long internal zero-run
        let end = numStr.length;
        while (end > 0 && numStr.charCodeAt(end - 1) === 48 /* '0' */) end--;
        numStr = numStr.slice(0, end);
        if (numStr === ".") numStr = "0";
        else if (numStr[0] === ".") numStr = "0" + numStr;
        else if (numStr[numStr.length - 1] === ".") numStr = numStr.substring(0, numStr.length - 1);
        return numStr;
    }
    return numStr;
}

function parse_int(numStr, base) {
    const str = numStr.trim();
    if (base === 2 || base === 8) numStr = str.substring(2);

    if (parseInt) return parseInt(numStr, base);
    else if (Number.parseInt) return Number.parseInt(numStr, base);
    else if (window && window.parseInt) return window.parseInt(numStr, base);
    else throw new Error("parseInt, Number.parseInt, window.parseInt are not supported");
}

/**
 * Handle infinite values based on user option
 * @param {string} str - original input string
 * @param {number} num - parsed number (Infinity or -Infinity)
 * @param {object} options - user options
 * @returns {string|number|null} based on infinity option
 */
function handleInfinity(str, num, options) {
    const isPositive = num === Infinity;

    switch (options.infinity.toLowerCase()) {
        case "null":
            return null;
        case "infinity":
            return num; // Return Infinity or -Infinity
        case "string":
            return isPositive ? "Infinity" : "-Infinity";
        case "original":
        default:
            return str; // Return original string like "1e1000"
    }
}

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/ignoreAttributes.js
function getIgnoreAttributesFn(ignoreAttributes) {
    if (typeof ignoreAttributes === 'function') {
        return ignoreAttributes
    }
    if (Array.isArray(ignoreAttributes)) {
        return (attrName) => {
            for (const pattern of ignoreAttributes) {
                if (typeof pattern === 'string' && attrName === pattern) {
                    return true
                }
                if (pattern instanceof RegExp && pattern.test(attrName)) {
                    return true
                }
            }
        }
    }
    return () => false
}
;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/Matcher.js


/**
 * MatcherView - A lightweight read-only view over a Matcher's internal state.
 *
 * Created once by Matcher and reused across all callbacks. Holds a direct
 * reference to the parent Matcher so it always reflects current parser state
 * with zero copying or freezing overhead.
 *
 * Users receive this via {@link Matcher#readOnly} or directly from parser
 * callbacks. It exposes all query and matching methods but has no mutation
 * methods — misuse is caught at the TypeScript level rather than at runtime.
 *
 * @example
 * const matcher = new Matcher();
 * const view = matcher.readOnly();
 *
 * matcher.push("root", {});
 * view.getCurrentTag(); // "root"
 * view.getDepth();      // 1
 */
class MatcherView {
  /**
   * @param {Matcher} matcher - The parent Matcher instance to read from.
   */
  constructor(matcher) {
    this._matcher = matcher;
  }

  /**
   * Get the path separator used by the parent matcher.
   * @returns {string}
   */
  get separator() {
    return this._matcher.separator;
  }

  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].tag : undefined;
  }

  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    const path = this._matcher.path;
    return path.length > 0 ? path[path.length - 1].namespace : undefined;
  }

  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return undefined;
    return path[path.length - 1].values?.[attrName];
  }

  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    const path = this._matcher.path;
    if (path.length === 0) return false;
    const current = path[path.length - 1];
    return current.values !== undefined && attrName in current.values;
  }

  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {*}
   */
  getAnyParentAttr(attrName) {
    return this._matcher.getAnyParentAttr(attrName);
  }

  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    return this._matcher.hasAnyParentAttr(attrName);
  }

  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].position ?? 0;
  }

  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    const path = this._matcher.path;
    if (path.length === 0) return -1;
    return path[path.length - 1].counter ?? 0;
  }

  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }

  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this._matcher.path.length;
  }

  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    return this._matcher.toString(separator, includeNamespace);
  }

  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this._matcher.path.map(n => n.tag);
  }

  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    return this._matcher.matches(expression);
  }

  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this._matcher);
  }
}

/**
 * Matcher - Tracks current path in XML/JSON tree and matches against Expressions.
 *
 * The matcher maintains a stack of nodes representing the current path from root to
 * current tag. It only stores attribute values for the current (top) node to minimize
 * memory usage. Sibling tracking is used to auto-calculate position and counter.
 *
 * Use {@link Matcher#readOnly} to obtain a {@link MatcherView} safe to pass to
 * user callbacks — it always reflects current state with no Proxy overhead.
 *
 * @example
 * const matcher = new Matcher();
 * matcher.push("root", {});
 * matcher.push("users", {});
 * matcher.push("user", { id: "123", type: "admin" });
 *
 * const expr = new Expression("root.users.user");
 * matcher.matches(expr); // true
 */
class Matcher_Matcher {
  /**
   * Create a new Matcher.
   * @param {Object} [options={}]
   * @param {string} [options.separator='.'] - Default path separator
   */
  constructor(options = {}) {
    this.separator = options.separator || '.';
    this.path = [];
    this.siblingStacks = [];
    // Each path node: { tag, values, position, counter, namespace? }
    // values only present for current (last) node
    // Each siblingStacks entry: Map<tagName, count> tracking occurrences at each level
    this._pathStringCache = null;
    this._view = new MatcherView(this);

    // Kept-attribute stack: only populated when push() is called with options.keep.
    this._keptAttrs = [];
  }

  /**
   * Push a new tag onto the path.
   * @param {string} tagName
   * @param {Object|null} [attrValues=null]
   * @param {string|null} [namespace=null]
   * @param {Object|null} [options=null]
   * @param {string[]} [options.keep] - Names of attributes (from attrValues)
   */
  push(tagName, attrValues = null, namespace = null, options = null) {
    this._pathStringCache = null;

    // Remove values from previous current node (now becoming ancestor)
    if (this.path.length > 0) {
      this.path[this.path.length - 1].values = undefined;
    }

    // Get or create sibling tracking for current level
    const currentLevel = this.path.length;
    let level = this.siblingStacks[currentLevel];
    if (!level) {
      // `counts` tells same-name siblings apart (the "counter" — nth <item>
      // among other <item>s). `total` is every child seen at this level so
      // far, kept as a running number instead of re-added from `counts` on
      // every push — a parent with many differently-named children would
      // otherwise cost more per child the more distinct names it has.
      level = { counts: new Map(), total: 0 };
      this.siblingStacks[currentLevel] = level;
    }

    // Create a unique key for sibling tracking that includes namespace
    const siblingKey = namespace ? `${namespace}:${tagName}` : tagName;

    // Calculate counter (how many times this tag appeared at this level)
    const counter = level.counts.get(siblingKey) || 0;

    // Position = total children at this level seen before this one.
    const position = level.total;

    // Update sibling count for this tag, and the level's running total.
    level.counts.set(siblingKey, counter + 1);
    level.total++;

    // Create new node
    const node = {
      tag: tagName,
      position: position,
      counter: counter
    };

    if (namespace !== null && namespace !== undefined) {
      node.namespace = namespace;
    }

    if (attrValues !== null && attrValues !== undefined) {
      node.values = attrValues;
    }

    this.path.push(node);

    // Depth of the node we just pushed (1-based, matches this.path.length)
    const depth = this.path.length;

    // Copy only the requested attributes into the kept-attrs stack. This is
    // the one part of push() whose cost scales with input (O(keep.length))
    // rather than being O(1) — by design, since the caller is explicitly
    // opting in for specific attribute names. No options/keep => zero added
    // cost beyond the two property reads below.
    const keep = options !== null ? options.keep : null;
    if (keep !== null && keep !== undefined && keep.length > 0 && attrValues) {
      for (let i = 0; i < keep.length; i++) {
        const name = keep[i];
        if (attrValues[name] !== undefined) {
          this._keptAttrs.push({ depth, name, value: attrValues[name] });
        }
      }
    }
  }

  /**
   * Pop the last tag from the path.
   * @returns {Object|undefined} The popped node
   */
  pop() {
    if (this.path.length === 0) return undefined;
    this._pathStringCache = null;

    const node = this.path.pop();

    if (this.siblingStacks.length > this.path.length + 1) {
      this.siblingStacks.length = this.path.length + 1;
    }

    // Drop any kept attributes that belonged to the popped node (or deeper).
    // _keptAttrs is depth-ordered (push only ever appends increasing depths),
    // so this is a backward scan that stops at the first surviving entry —
    // typically O(1) since kept attrs are rare by design.
    const poppedDepth = this.path.length + 1;
    while (
      this._keptAttrs.length > 0 &&
      this._keptAttrs[this._keptAttrs.length - 1].depth >= poppedDepth
    ) {
      this._keptAttrs.pop();
    }

    return node;
  }

  /**
   * Update current node's attribute values.
   * Useful when attributes are parsed after push.
   * @param {Object} attrValues
   */
  updateCurrent(attrValues) {
    if (this.path.length > 0) {
      const current = this.path[this.path.length - 1];
      if (attrValues !== null && attrValues !== undefined) {
        current.values = attrValues;
      }
    }
  }

  /**
   * Get current tag name.
   * @returns {string|undefined}
   */
  getCurrentTag() {
    return this.path.length > 0 ? this.path[this.path.length - 1].tag : undefined;
  }

  /**
   * Get current namespace.
   * @returns {string|undefined}
   */
  getCurrentNamespace() {
    return this.path.length > 0 ? this.path[this.path.length - 1].namespace : undefined;
  }

  /**
   * Get current node's attribute value.
   * @param {string} attrName
   * @returns {*}
   */
  getAttrValue(attrName) {
    if (this.path.length === 0) return undefined;
    return this.path[this.path.length - 1].values?.[attrName];
  }

  /**
   * Check if current node has an attribute.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAttr(attrName) {
    if (this.path.length === 0) return false;
    const current = this.path[this.path.length - 1];
    return current.values !== undefined && attrName in current.values;
  }

  /**
   * Get the value of a "kept" attribute from the nearest ancestor (or
   * current node) that declared it via `push(tag, attrs, ns, { keep: [...] })`.
   * Unlike getAttrValue(), this works regardless of how deep the path has
   * gone since the attribute was pushed — but only for attribute names that
   * were explicitly marked with `keep` at push time. Cost is proportional to
   * the number of currently-kept attributes (typically 0-3), not path depth.
   * @param {string} attrName
   * @returns {*} the value, or undefined if no ancestor kept this attribute
   */
  getAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return kept[i].value;
    }
    return undefined;
  }

  /**
   * Check whether any ancestor (or the current node) kept the given
   * attribute via `push(tag, attrs, ns, { keep: [...] })`.
   * @param {string} attrName
   * @returns {boolean}
   */
  hasAnyParentAttr(attrName) {
    const kept = this._keptAttrs;
    for (let i = kept.length - 1; i >= 0; i--) {
      if (kept[i].name === attrName) return true;
    }
    return false;
  }

  /**
   * Get current node's sibling position (child index in parent).
   * @returns {number}
   */
  getPosition() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].position ?? 0;
  }

  /**
   * Get current node's repeat counter (occurrence count of this tag name).
   * @returns {number}
   */
  getCounter() {
    if (this.path.length === 0) return -1;
    return this.path[this.path.length - 1].counter ?? 0;
  }

  /**
   * Get current node's sibling index (alias for getPosition).
   * @returns {number}
   * @deprecated Use getPosition() or getCounter() instead
   */
  getIndex() {
    return this.getPosition();
  }

  /**
   * Get current path depth.
   * @returns {number}
   */
  getDepth() {
    return this.path.length;
  }

  /**
   * Get path as string.
   * @param {string} [separator] - Optional separator (uses default if not provided)
   * @param {boolean} [includeNamespace=true]
   * @returns {string}
   */
  toString(separator, includeNamespace = true) {
    const sep = separator || this.separator;
    const isDefault = (sep === this.separator && includeNamespace === true);

    if (isDefault) {
      if (this._pathStringCache !== null) {
        return this._pathStringCache;
      }
      const result = this.path.map(n =>
        (n.namespace) ? `${n.namespace}:${n.tag}` : n.tag
      ).join(sep);
      this._pathStringCache = result;
      return result;
    }

    return this.path.map(n =>
      (includeNamespace && n.namespace) ? `${n.namespace}:${n.tag}` : n.tag
    ).join(sep);
  }

  /**
   * Get path as array of tag names.
   * @returns {string[]}
   */
  toArray() {
    return this.path.map(n => n.tag);
  }

  /**
   * Reset the path to empty.
   */
  reset() {
    this._pathStringCache = null;
    this.path = [];
    this.siblingStacks = [];
    this._keptAttrs = [];
  }

  /**
   * Match current path against an Expression.
   * @param {Expression} expression
   * @returns {boolean}
   */
  matches(expression) {
    const segments = expression.segments;

    if (segments.length === 0) {
      return false;
    }

    if (expression.hasDeepWildcard()) {
      return this._matchWithDeepWildcard(segments);
    }

    return this._matchSimple(segments);
  }

  /**
   * @private
   */
  _matchSimple(segments) {
    if (this.path.length !== segments.length) {
      return false;
    }

    for (let i = 0; i < segments.length; i++) {
      if (!this._matchSegment(segments[i], this.path[i], i === this.path.length - 1)) {
        return false;
      }
    }

    return true;
  }

  /**
   * @private
   */
  _matchWithDeepWildcard(segments) {
    let pathIdx = this.path.length - 1;
    let segIdx = segments.length - 1;

    while (segIdx >= 0 && pathIdx >= 0) {
      const segment = segments[segIdx];

      if (segment.type === 'deep-wildcard') {
        segIdx--;

        if (segIdx < 0) {
          return true;
        }

        const nextSeg = segments[segIdx];
        let found = false;

        for (let i = pathIdx; i >= 0; i--) {
          if (this._matchSegment(nextSeg, this.path[i], i === this.path.length - 1)) {
            pathIdx = i - 1;
            segIdx--;
            found = true;
            break;
          }
        }

        if (!found) {
          return false;
        }
      } else {
        if (!this._matchSegment(segment, this.path[pathIdx], pathIdx === this.path.length - 1)) {
          return false;
        }
        pathIdx--;
        segIdx--;
      }
    }

    return segIdx < 0;
  }

  /**
   * @private
   */
  _matchSegment(segment, node, isCurrentNode) {
    if (segment.tag !== '*' && segment.tag !== node.tag) {
      return false;
    }

    if (segment.namespace !== undefined) {
      if (segment.namespace !== '*' && segment.namespace !== node.namespace) {
        return false;
      }
    }

    if (segment.attrName !== undefined) {
      if (!isCurrentNode) {
        return false;
      }

      if (!node.values || !(segment.attrName in node.values)) {
        return false;
      }

      if (segment.attrValue !== undefined) {
        if (String(node.values[segment.attrName]) !== String(segment.attrValue)) {
          return false;
        }
      }
    }

    if (segment.position !== undefined) {
      if (!isCurrentNode) {
        return false;
      }

      const counter = node.counter ?? 0;

      if (segment.position === 'first' && counter !== 0) {
        return false;
      } else if (segment.position === 'odd' && counter % 2 !== 1) {
        return false;
      } else if (segment.position === 'even' && counter % 2 !== 0) {
        return false;
      } else if (segment.position === 'nth' && counter !== segment.positionValue) {
        return false;
      }
    }

    return true;
  }

  /**
   * Match any expression in the given set against the current path.
   * @param {ExpressionSet} exprSet
   * @returns {boolean}
   */
  matchesAny(exprSet) {
    return exprSet.matchesAny(this);
  }

  /**
   * Create a snapshot of current state.
   * @returns {Object}
   */
  snapshot() {
    return {
      path: this.path.map(node => ({ ...node })),
      siblingStacks: this.siblingStacks.map(level => level ? { counts: new Map(level.counts), total: level.total } : level),
      keptAttrs: this._keptAttrs.map(entry => ({ ...entry }))
    };
  }

  /**
   * Restore state from snapshot.
   * @param {Object} snapshot
   */
  restore(snapshot) {
    this._pathStringCache = null;
    this.path = snapshot.path.map(node => ({ ...node }));
    this.siblingStacks = snapshot.siblingStacks.map(level => level ? { counts: new Map(level.counts), total: level.total } : level);
    this._keptAttrs = (snapshot.keptAttrs || []).map(entry => ({ ...entry }));
  }

  /**
   * Return the read-only {@link MatcherView} for this matcher.
   *
   * The same instance is returned on every call — no allocation occurs.
   * It always reflects the current parser state and is safe to pass to
   * user callbacks without risk of accidental mutation.
   *
   * @returns {MatcherView}
   *
   * @example
   * const view = matcher.readOnly();
   * // pass view to callbacks — it stays in sync automatically
   * view.matches(expr);       // ✓
   * view.getCurrentTag();     // ✓
   * // view.push(...)         // ✗ method does not exist — caught by TypeScript
   */
  readOnly() {
    return this._view;
  }
}

;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/Expression.js
/**
 * Expression - Parses and stores a tag pattern expression
 * 
 * Patterns are parsed once and stored in an optimized structure for fast matching.
 * 
 * @example
 * const expr = new Expression("root.users.user");
 * const expr2 = new Expression("..user[id]:first");
 * const expr3 = new Expression("root/users/user", { separator: '/' });
 */
class Expression {
  /**
   * Create a new Expression
   * @param {string} pattern - Pattern string (e.g., "root.users.user", "..user[id]")
   * @param {Object} options - Configuration options
   * @param {string} options.separator - Path separator (default: '.')
   */
  constructor(pattern, options = {}, data) {
    this.pattern = pattern;
    this.separator = options.separator || '.';
    this.segments = this._parse(pattern);
    this.data = data;
    // Cache expensive checks for performance (O(1) instead of O(n))
    this._hasDeepWildcard = this.segments.some(seg => seg.type === 'deep-wildcard');
    this._hasAttributeCondition = this.segments.some(seg => seg.attrName !== undefined);
    this._hasPositionSelector = this.segments.some(seg => seg.position !== undefined);
  }

  /**
   * Parse pattern string into segments
   * @private
   * @param {string} pattern - Pattern to parse
   * @returns {Array} Array of segment objects
   */
  _parse(pattern) {
    const segments = [];

    // Split by separator but handle ".." specially
    let i = 0;
    let currentPart = '';

    while (i < pattern.length) {
      if (pattern[i] === this.separator) {
        // Check if next char is also separator (deep wildcard)
        if (i + 1 < pattern.length && pattern[i + 1] === this.separator) {
          // Flush current part if any
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
            currentPart = '';
          }
          // Add deep wildcard
          segments.push({ type: 'deep-wildcard' });
          i += 2; // Skip both separators
        } else {
          // Regular separator
          if (currentPart.trim()) {
            segments.push(this._parseSegment(currentPart.trim()));
          }
          currentPart = '';
          i++;
        }
      } else {
        currentPart += pattern[i];
        i++;
      }
    }

    // Flush remaining part
    if (currentPart.trim()) {
      segments.push(this._parseSegment(currentPart.trim()));
    }

    return segments;
  }

  /**
   * Parse a single segment
   * @private
   * @param {string} part - Segment string (e.g., "user", "ns::user", "user[id]", "ns::user:first")
   * @returns {Object} Segment object
   */
  _parseSegment(part) {
    const segment = { type: 'tag' };

    // NEW NAMESPACE SYNTAX (v2.0):
    // ============================
    // Namespace uses DOUBLE colon (::)
    // Position uses SINGLE colon (:)
    // 
    // Examples:
    //   "user"              → tag
    //   "user:first"        → tag + position
    //   "user[id]"          → tag + attribute
    //   "user[id]:first"    → tag + attribute + position
    //   "ns::user"          → namespace + tag
    //   "ns::user:first"    → namespace + tag + position
    //   "ns::user[id]"      → namespace + tag + attribute
    //   "ns::user[id]:first" → namespace + tag + attribute + position
    //   "ns::first"         → namespace + tag named "first" (NO ambiguity!)
    //
    // This eliminates all ambiguity:
    //   :: = namespace separator
    //   :  = position selector
    //   [] = attributes

    // Step 1: Extract brackets [attr] or [attr=value]
    let bracketContent = null;
    let withoutBrackets = part;

    const bracketMatch = part.match(/^([^\[]+)(\[[^\]]*\])(.*)$/);
    if (bracketMatch) {
      withoutBrackets = bracketMatch[1] + bracketMatch[3];
      if (bracketMatch[2]) {
        const content = bracketMatch[2].slice(1, -1);
        if (content) {
          bracketContent = content;
        }
      }
    }

    // Step 2: Check for namespace (double colon ::)
    let namespace = undefined;
    let tagAndPosition = withoutBrackets;

    if (withoutBrackets.includes('::')) {
      const nsIndex = withoutBrackets.indexOf('::');
      namespace = withoutBrackets.substring(0, nsIndex).trim();
      tagAndPosition = withoutBrackets.substring(nsIndex + 2).trim(); // Skip ::

      if (!namespace) {
        throw new Error(`Invalid namespace in pattern: ${part}`);
      }
    }

    // Step 3: Parse tag and position (single colon :)
    let tag = undefined;
    let positionMatch = null;

    if (tagAndPosition.includes(':')) {
      const colonIndex = tagAndPosition.lastIndexOf(':'); // Use last colon for position
      const tagPart = tagAndPosition.substring(0, colonIndex).trim();
      const posPart = tagAndPosition.substring(colonIndex + 1).trim();

      // Verify position is a valid keyword
      const isPositionKeyword = ['first', 'last', 'odd', 'even'].includes(posPart) ||
        /^nth\(\d+\)$/.test(posPart);

      if (isPositionKeyword) {
        tag = tagPart;
        positionMatch = posPart;
      } else {
        // Not a valid position keyword, treat whole thing as tag
        tag = tagAndPosition;
      }
    } else {
      tag = tagAndPosition;
    }

    if (!tag) {
      throw new Error(`Invalid segment pattern: ${part}`);
    }

    segment.tag = tag;
    if (namespace) {
      segment.namespace = namespace;
    }

    // Step 4: Parse attributes
    if (bracketContent) {
      if (bracketContent.includes('=')) {
        const eqIndex = bracketContent.indexOf('=');
        segment.attrName = bracketContent.substring(0, eqIndex).trim();
        segment.attrValue = bracketContent.substring(eqIndex + 1).trim();
      } else {
        segment.attrName = bracketContent.trim();
      }
    }

    // Step 5: Parse position selector
    if (positionMatch) {
      const nthMatch = positionMatch.match(/^nth\((\d+)\)$/);
      if (nthMatch) {
        segment.position = 'nth';
        segment.positionValue = parseInt(nthMatch[1], 10);
      } else {
        segment.position = positionMatch;
      }
    }

    return segment;
  }

  /**
   * Get the number of segments
   * @returns {number}
   */
  get length() {
    return this.segments.length;
  }

  /**
   * Check if expression contains deep wildcard
   * @returns {boolean}
   */
  hasDeepWildcard() {
    return this._hasDeepWildcard;
  }

  /**
   * Check if expression has attribute conditions
   * @returns {boolean}
   */
  hasAttributeCondition() {
    return this._hasAttributeCondition;
  }

  /**
   * Check if expression has position selectors
   * @returns {boolean}
   */
  hasPositionSelector() {
    return this._hasPositionSelector;
  }

  /**
   * Get string representation
   * @returns {string}
   */
  toString() {
    return this.pattern;
  }
}
;// CONCATENATED MODULE: ./node_modules/path-expression-matcher/src/ExpressionSet.js
/**
 * ExpressionSet - An indexed collection of Expressions for efficient bulk matching
 *
 * Instead of iterating all expressions on every tag, ExpressionSet pre-indexes
 * them at insertion time by depth and terminal tag name. At match time, only
 * the relevant bucket is evaluated — typically reducing checks from O(E) to O(1)
 * lookup plus O(small bucket) matches.
 *
 * Three buckets are maintained:
 *  - `_byDepthAndTag`  — exact depth + exact tag name  (tightest, used first)
 *  - `_wildcardByDepth` — exact depth + wildcard tag `*` (depth-matched only)
 *  - `_deepWildcards`  — expressions containing `..`  (cannot be depth-indexed)
 *
 * @example
 * import { Expression, ExpressionSet } from 'fast-xml-tagger';
 *
 * // Build once at config time
 * const stopNodes = new ExpressionSet();
 * stopNodes.add(new Expression('root.users.user'));
 * stopNodes.add(new Expression('root.config.setting'));
 * stopNodes.add(new Expression('..script'));
 *
 * // Query on every tag — hot path
 * if (stopNodes.matchesAny(matcher)) { ... }
 */
class ExpressionSet {
  constructor() {
    /** @type {Map<string, import('./Expression.js').default[]>} depth:tag → expressions */
    this._byDepthAndTag = new Map();

    /** @type {Map<number, import('./Expression.js').default[]>} depth → wildcard-tag expressions */
    this._wildcardByDepth = new Map();

    /** @type {import('./Expression.js').default[]} expressions containing deep wildcard (..) */
    this._deepWildcards = [];

    /** @type {Map<string, import('./Expression.js').default[]>} terminalTag → deep wildcard expressions */
    this._deepByTerminalTag = new Map();

    /** @type {Set<string>} pattern strings already added — used for deduplication */
    this._patterns = new Set();

    /** @type {boolean} whether the set is sealed against further additions */
    this._sealed = false;
  }

  /**
   * Add an Expression to the set.
   * Duplicate patterns (same pattern string) are silently ignored.
   *
   * @param {import('./Expression.js').default} expression - A pre-constructed Expression instance
   * @returns {this} for chaining
   * @throws {TypeError} if called after seal()
   *
   * @example
   * set.add(new Expression('root.users.user'));
   * set.add(new Expression('..script'));
   */
  add(expression) {
    if (this._sealed) {
      throw new TypeError(
        'ExpressionSet is sealed. Create a new ExpressionSet to add more expressions.'
      );
    }

    // Deduplicate by pattern string
    if (this._patterns.has(expression.pattern)) return this;
    this._patterns.add(expression.pattern);

    if (expression.hasDeepWildcard()) {
      const lastSeg = expression.segments[expression.segments.length - 1];
      if (lastSeg && lastSeg.type !== 'deep-wildcard' && lastSeg.tag !== '*') {
        const tag = lastSeg.tag;
        if (!this._deepByTerminalTag.has(tag)) this._deepByTerminalTag.set(tag, []);
        this._deepByTerminalTag.get(tag).push(expression);
      } else {
        this._deepWildcards.push(expression);
      }
      return this;
    }

    const depth = expression.length;
    const lastSeg = expression.segments[expression.segments.length - 1];
    const tag = lastSeg?.tag;

    if (!tag || tag === '*') {
      // Can index by depth but not by tag
      if (!this._wildcardByDepth.has(depth)) this._wildcardByDepth.set(depth, []);
      this._wildcardByDepth.get(depth).push(expression);
    } else {
      // Tightest bucket: depth + tag
      const key = `${depth}:${tag}`;
      if (!this._byDepthAndTag.has(key)) this._byDepthAndTag.set(key, []);
      this._byDepthAndTag.get(key).push(expression);
    }

    return this;
  }

  /**
   * Add multiple expressions at once.
   *
   * @param {import('./Expression.js').default[]} expressions - Array of Expression instances
   * @returns {this} for chaining
   *
   * @example
   * set.addAll([
   *   new Expression('root.users.user'),
   *   new Expression('root.config.setting'),
   * ]);
   */
  addAll(expressions) {
    for (const expr of expressions) this.add(expr);
    return this;
  }

  /**
   * Check whether a pattern string is already present in the set.
   *
   * @param {import('./Expression.js').default} expression
   * @returns {boolean}
   */
  has(expression) {
    return this._patterns.has(expression.pattern);
  }

  /**
   * Number of expressions in the set.
   * @type {number}
   */
  get size() {
    return this._patterns.size;
  }

  /**
   * Seal the set against further modifications.
   * Useful to prevent accidental mutations after config is built.
   * Calling add() or addAll() on a sealed set throws a TypeError.
   *
   * @returns {this}
   */
  seal() {
    this._sealed = true;
    return this;
  }

  /**
   * Whether the set has been sealed.
   * @type {boolean}
   */
  get isSealed() {
    return this._sealed;
  }

  /**
   * Test whether the matcher's current path matches any expression in the set.
   *
   * Evaluation order (cheapest → most expensive):
   *  1. Exact depth + tag bucket  — O(1) lookup, typically 0–2 expressions
   *  2. Depth-only wildcard bucket — O(1) lookup, rare
   *  3. Deep-wildcard list         — always checked, but usually small
   *
   * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
   * @returns {boolean} true if any expression matches the current path
   *
   * @example
   * if (stopNodes.matchesAny(matcher)) {
   *   // handle stop node
   * }
   */
  matchesAny(matcher) {
    return this.findMatch(matcher) !== null;
  }
  /**
 * Find and return the first Expression that matches the matcher's current path.
 *
 * Uses the same evaluation order as matchesAny (cheapest → most expensive):
 *  1. Exact depth + tag bucket
 *  2. Depth-only wildcard bucket
 *  3. Deep-wildcard list
 *
 * @param {import('./Matcher.js').default} matcher - Matcher instance (or readOnly view)
 * @returns {import('./Expression.js').default | null} the first matching Expression, or null
 *
 * @example
 * const expr = stopNodes.findMatch(matcher);
 * if (expr) {
 *   // access expr.config, expr.pattern, etc.
 * }
 */
  findMatch(matcher) {
    const depth = matcher.getDepth();
    const tag = matcher.getCurrentTag();

    // 1. Tightest bucket — most expressions live here
    const exactKey = `${depth}:${tag}`;
    const exactBucket = this._byDepthAndTag.get(exactKey);
    if (exactBucket) {
      for (let i = 0; i < exactBucket.length; i++) {
        if (matcher.matches(exactBucket[i])) return exactBucket[i];
      }
    }

    // 2. Depth-matched wildcard-tag expressions
    const wildcardBucket = this._wildcardByDepth.get(depth);
    if (wildcardBucket) {
      for (let i = 0; i < wildcardBucket.length; i++) {
        if (matcher.matches(wildcardBucket[i])) return wildcardBucket[i];
      }
    }

    // 3. Deep wildcards — indexed by terminal tag, then unindexed fallback
    const deepBucket = this._deepByTerminalTag.get(tag);
    if (deepBucket) {
      for (let i = 0; i < deepBucket.length; i++) {
        if (matcher.matches(deepBucket[i])) return deepBucket[i];
      }
    }
    for (let i = 0; i < this._deepWildcards.length; i++) {
      if (matcher.matches(this._deepWildcards[i])) return this._deepWildcards[i];
    }

    return null;
  }
}

;// CONCATENATED MODULE: ./node_modules/@nodable/entities/src/entities.js
// ---------------------------------------------------------------------------
// Complete HTML5 named entity reference
// Organized by logical categories for easy maintenance and selective importing
// ---------------------------------------------------------------------------

/**
 * Basic Latin & Special Characters
 * @type {Record<string, string>}
 */
const BASIC_LATIN = {
  amp: '&',
  AMP: '&',
  lt: '<',
  LT: '<',
  gt: '>',
  GT: '>',
  quot: '"',
  QUOT: '"',
  apos: "'",
  lsquo: '‘',
  rsquo: '’',
  ldquo: '“',
  rdquo: '”',
  lsquor: '‚',
  rsquor: '’',
  ldquor: '„',
  bdquo: '„',
  comma: ',',
  period: '.',
  colon: ':',
  semi: ';',
  excl: '!',
  quest: '?',
  num: '#',
  dollar: '$',
  percent: '%',
  ast: '*',
  commat: '@',
  lowbar: '_',
  verbar: '|',
  vert: '|',
  sol: '/',
  bsol: '\\',
  lbrace: '{',
  rbrace: '}',
  lbrack: '[',
  rbrack: ']',
  lpar: '(',
  rpar: ')',
  nbsp: '\u00a0',
  iexcl: '¡',
  cent: '¢',
  pound: '£',
  curren: '¤',
  yen: '¥',
  brvbar: '¦',
  sect: '§',
  uml: '¨',
  copy: '©',
  COPY: '©',
  ordf: 'ª',
  laquo: '«',
  not: '¬',
  shy: '\u00ad',
  reg: '®',
  REG: '®',
  macr: '¯',
  deg: '°',
  plusmn: '±',
  sup2: '²',
  sup3: '³',
  acute: '´',
  micro: 'µ',
  para: '¶',
  middot: '·',
  cedil: '¸',
  sup1: '¹',
  ordm: 'º',
  raquo: '»',
  frac14: '¼',
  frac12: '½',
  half: '½',
  frac34: '¾',
  iquest: '¿',
  times: '×',
  div: '÷',
  divide: '÷',
};

/**
 * Latin Extended & Accented Letters (A-Z)
 * @type {Record<string, string>}
 */
const LATIN_ACCENTS = {
  Agrave: 'À',
  agrave: 'à',
  Aacute: 'Á',
  aacute: 'á',
  Acirc: 'Â',
  acirc: 'â',
  Atilde: 'Ã',
  atilde: 'ã',
  Auml: 'Ä',
  auml: 'ä',
  Aring: 'Å',
  aring: 'å',
  AElig: 'Æ',
  aelig: 'æ',
  Ccedil: 'Ç',
  ccedil: 'ç',
  Egrave: 'È',
  egrave: 'è',
  Eacute: 'É',
  eacute: 'é',
  Ecirc: 'Ê',
  ecirc: 'ê',
  Euml: 'Ë',
  euml: 'ë',
  Igrave: 'Ì',
  igrave: 'ì',
  Iacute: 'Í',
  iacute: 'í',
  Icirc: 'Î',
  icirc: 'î',
  Iuml: 'Ï',
  iuml: 'ï',
  ETH: 'Ð',
  eth: 'ð',
  Ntilde: 'Ñ',
  ntilde: 'ñ',
  Ograve: 'Ò',
  ograve: 'ò',
  Oacute: 'Ó',
  oacute: 'ó',
  Ocirc: 'Ô',
  ocirc: 'ô',
  Otilde: 'Õ',
  otilde: 'õ',
  Ouml: 'Ö',
  ouml: 'ö',
  Oslash: 'Ø',
  oslash: 'ø',
  Ugrave: 'Ù',
  ugrave: 'ù',
  Uacute: 'Ú',
  uacute: 'ú',
  Ucirc: 'Û',
  ucirc: 'û',
  Uuml: 'Ü',
  uuml: 'ü',
  Yacute: 'Ý',
  yacute: 'ý',
  THORN: 'Þ',
  thorn: 'þ',
  szlig: 'ß',
  yuml: 'ÿ',
  Yuml: 'Ÿ',
};

/**
 * Latin Extended (Letters with diacritics)
 * @type {Record<string, string>}
 */
const LATIN_EXTENDED = {
  Amacr: 'Ā',
  amacr: 'ā',
  Abreve: 'Ă',
  abreve: 'ă',
  Aogon: 'Ą',
  aogon: 'ą',
  Cacute: 'Ć',
  cacute: 'ć',
  Ccirc: 'Ĉ',
  ccirc: 'ĉ',
  Cdot: 'Ċ',
  cdot: 'ċ',
  Ccaron: 'Č',
  ccaron: 'č',
  Dcaron: 'Ď',
  dcaron: 'ď',
  Dstrok: 'Đ',
  dstrok: 'đ',
  Emacr: 'Ē',
  emacr: 'ē',
  Ecaron: 'Ě',
  ecaron: 'ě',
  Edot: 'Ė',
  edot: 'ė',
  Eogon: 'Ę',
  eogon: 'ę',
  Gcirc: 'Ĝ',
  gcirc: 'ĝ',
  Gbreve: 'Ğ',
  gbreve: 'ğ',
  Gdot: 'Ġ',
  gdot: 'ġ',
  Gcedil: 'Ģ',
  Hcirc: 'Ĥ',
  hcirc: 'ĥ',
  Hstrok: 'Ħ',
  hstrok: 'ħ',
  Itilde: 'Ĩ',
  itilde: 'ĩ',
  Imacr: 'Ī',
  imacr: 'ī',
  Iogon: 'Į',
  iogon: 'į',
  Idot: 'İ',
  IJlig: 'Ĳ',
  ijlig: 'ĳ',
  Jcirc: 'Ĵ',
  jcirc: 'ĵ',
  Kcedil: 'Ķ',
  kcedil: 'ķ',
  kgreen: 'ĸ',
  Lacute: 'Ĺ',
  lacute: 'ĺ',
  Lcedil: 'Ļ',
  lcedil: 'ļ',
  Lcaron: 'Ľ',
  lcaron: 'ľ',
  Lmidot: 'Ŀ',
  lmidot: 'ŀ',
  Lstrok: 'Ł',
  lstrok: 'ł',
  Nacute: 'Ń',
  nacute: 'ń',
  Ncaron: 'Ň',
  ncaron: 'ň',
  Ncedil: 'Ņ',
  ncedil: 'ņ',
  ENG: 'Ŋ',
  eng: 'ŋ',
  Omacr: 'Ō',
  omacr: 'ō',
  Odblac: 'Ő',
  odblac: 'ő',
  OElig: 'Œ',
  oelig: 'œ',
  Racute: 'Ŕ',
  racute: 'ŕ',
  Rcaron: 'Ř',
  rcaron: 'ř',
  Rcedil: 'Ŗ',
  rcedil: 'ŗ',
  Sacute: 'Ś',
  sacute: 'ś',
  Scirc: 'Ŝ',
  scirc: 'ŝ',
  Scedil: 'Ş',
  scedil: 'ş',
  Scaron: 'Š',
  scaron: 'š',
  Tcedil: 'Ţ',
  tcedil: 'ţ',
  Tcaron: 'Ť',
  tcaron: 'ť',
  Tstrok: 'Ŧ',
  tstrok: 'ŧ',
  Utilde: 'Ũ',
  utilde: 'ũ',
  Umacr: 'Ū',
  umacr: 'ū',
  Ubreve: 'Ŭ',
  ubreve: 'ŭ',
  Uring: 'Ů',
  uring: 'ů',
  Udblac: 'Ű',
  udblac: 'ű',
  Uogon: 'Ų',
  uogon: 'ų',
  Wcirc: 'Ŵ',
  wcirc: 'ŵ',
  Ycirc: 'Ŷ',
  ycirc: 'ŷ',
  Zacute: 'Ź',
  zacute: 'ź',
  Zdot: 'Ż',
  zdot: 'ż',
  Zcaron: 'Ž',
  zcaron: 'ž',
};

/**
 * Greek Letters
 * @type {Record<string, string>}
 */
const GREEK = {
  Alpha: 'Α',
  alpha: 'α',
  Beta: 'Β',
  beta: 'β',
  Gamma: 'Γ',
  gamma: 'γ',
  Delta: 'Δ',
  delta: 'δ',
  Epsilon: 'Ε',
  epsilon: 'ε',
  epsiv: 'ϵ',
  varepsilon: 'ϵ',
  Zeta: 'Ζ',
  zeta: 'ζ',
  Eta: 'Η',
  eta: 'η',
  Theta: 'Θ',
  theta: 'θ',
  thetasym: 'ϑ',
  vartheta: 'ϑ',
  Iota: 'Ι',
  iota: 'ι',
  Kappa: 'Κ',
  kappa: 'κ',
  kappav: 'ϰ',
  varkappa: 'ϰ',
  Lambda: 'Λ',
  lambda: 'λ',
  Mu: 'Μ',
  mu: 'μ',
  Nu: 'Ν',
  nu: 'ν',
  Xi: 'Ξ',
  xi: 'ξ',
  Omicron: 'Ο',
  omicron: 'ο',
  Pi: 'Π',
  pi: 'π',
  piv: 'ϖ',
  varpi: 'ϖ',
  Rho: 'Ρ',
  rho: 'ρ',
  rhov: 'ϱ',
  varrho: 'ϱ',
  Sigma: 'Σ',
  sigma: 'σ',
  sigmaf: 'ς',
  sigmav: 'ς',
  varsigma: 'ς',
  Tau: 'Τ',
  tau: 'τ',
  Upsilon: 'Υ',
  upsilon: 'υ',
  upsi: 'υ',
  Upsi: 'ϒ',
  upsih: 'ϒ',
  Phi: 'Φ',
  phi: 'φ',
  phiv: 'ϕ',
  varphi: 'ϕ',
  Chi: 'Χ',
  chi: 'χ',
  Psi: 'Ψ',
  psi: 'ψ',
  Omega: 'Ω',
  omega: 'ω',
  ohm: 'Ω',
  Gammad: 'Ϝ',
  gammad: 'ϝ',
  digamma: 'ϝ',
};

/**
 * Cyrillic Letters
 * @type {Record<string, string>}
 */
const CYRILLIC = {
  Afr: '𝔄',
  afr: '𝔞',
  Acy: 'А',
  acy: 'а',
  Bcy: 'Б',
  bcy: 'б',
  Vcy: 'В',
  vcy: 'в',
  Gcy: 'Г',
  gcy: 'г',
  Dcy: 'Д',
  dcy: 'д',
  IEcy: 'Е',
  iecy: 'е',
  IOcy: 'Ё',
  iocy: 'ё',
  ZHcy: 'Ж',
  zhcy: 'ж',
  Zcy: 'З',
  zcy: 'з',
  Icy: 'И',
  icy: 'и',
  Jcy: 'Й',
  jcy: 'й',
  Kcy: 'К',
  kcy: 'к',
  Lcy: 'Л',
  lcy: 'л',
  Mcy: 'М',
  mcy: 'м',
  Ncy: 'Н',
  ncy: 'н',
  Ocy: 'О',
  ocy: 'о',
  Pcy: 'П',
  pcy: 'п',
  Rcy: 'Р',
  rcy: 'р',
  Scy: 'С',
  scy: 'с',
  Tcy: 'Т',
  tcy: 'т',
  Ucy: 'У',
  ucy: 'у',
  Fcy: 'Ф',
  fcy: 'ф',
  KHcy: 'Х',
  khcy: 'х',
  TScy: 'Ц',
  tscy: 'ц',
  CHcy: 'Ч',
  chcy: 'ч',
  SHcy: 'Ш',
  shcy: 'ш',
  SHCHcy: 'Щ',
  shchcy: 'щ',
  HARDcy: 'Ъ',
  hardcy: 'ъ',
  Ycy: 'Ы',
  ycy: 'ы',
  SOFTcy: 'Ь',
  softcy: 'ь',
  Ecy: 'Э',
  ecy: 'э',
  YUcy: 'Ю',
  yucy: 'ю',
  YAcy: 'Я',
  yacy: 'я',
  DJcy: 'Ђ',
  djcy: 'ђ',
  GJcy: 'Ѓ',
  gjcy: 'ѓ',
  Jukcy: 'Є',
  jukcy: 'є',
  DScy: 'Ѕ',
  dscy: 'ѕ',
  Iukcy: 'І',
  iukcy: 'і',
  YIcy: 'Ї',
  yicy: 'ї',
  Jsercy: 'Ј',
  jsercy: 'ј',
  LJcy: 'Љ',
  ljcy: 'љ',
  NJcy: 'Њ',
  njcy: 'њ',
  TSHcy: 'Ћ',
  tshcy: 'ћ',
  KJcy: 'Ќ',
  kjcy: 'ќ',
  Ubrcy: 'Ў',
  ubrcy: 'ў',
  DZcy: 'Џ',
  dzcy: 'џ',
};

/**
 * Mathematical Operators & Relations
 * @type {Record<string, string>}
 */
const MATH = {
  plus: '+',
  pm: '±',
  times: '×',
  div: '÷',
  divide: '÷',
  sdot: '⋅',
  star: '☆',
  starf: '★',
  bigstar: '★',
  lowast: '∗',
  ast: '*',
  midast: '*',
  compfn: '∘',
  smallcircle: '∘',
  bullet: '•',
  bull: '•',
  nbsp: '\u00a0',
  hellip: '…',
  mldr: '…',
  prime: '′',
  Prime: '″',
  tprime: '‴',
  bprime: '‵',
  backprime: '‵',
  minus: '−',
  minusd: '∸',
  dotminus: '∸',
  plusdo: '∔',
  dotplus: '∔',
  plusmn: '±',
  minusplus: '∓',
  mnplus: '∓',
  mp: '∓',
  setminus: '∖',
  smallsetminus: '∖',
  Backslash: '∖',
  setmn: '∖',
  ssetmn: '∖',
  lowbar: '_',
  verbar: '|',
  vert: '|',
  VerticalLine: '|',
  colon: ':',
  Colon: '∷',
  Proportion: '∷',
  ratio: '∶',
  equals: '=',
  ne: '≠',
  nequiv: '≢',
  equiv: '≡',
  Congruent: '≡',
  sim: '∼',
  thicksim: '∼',
  thksim: '∼',
  sime: '≃',
  simeq: '≃',
  TildeEqual: '≃',
  asymp: '≈',
  approx: '≈',
  thickapprox: '≈',
  thkap: '≈',
  TildeTilde: '≈',
  ncong: '≇',
  cong: '≅',
  TildeFullEqual: '≅',
  asympeq: '≍',
  CupCap: '≍',
  bump: '≎',
  Bumpeq: '≎',
  HumpDownHump: '≎',
  bumpe: '≏',
  bumpeq: '≏',
  HumpEqual: '≏',
  le: '≤',
  LessEqual: '≤',
  ge: '≥',
  GreaterEqual: '≥',
  lesseqgtr: '⋚',
  lesseqqgtr: '⪋',
  greater: '>',
  less: '<',
};

/**
 * Mathematical Operators (Advanced)
 * @type {Record<string, string>}
 */
const MATH_ADVANCED = {
  alefsym: 'ℵ',
  aleph: 'ℵ',
  beth: 'ℶ',
  gimel: 'ℷ',
  daleth: 'ℸ',
  forall: '∀',
  ForAll: '∀',
  part: '∂',
  PartialD: '∂',
  exist: '∃',
  Exists: '∃',
  nexist: '∄',
  nexists: '∄',
  empty: '∅',
  emptyset: '∅',
  emptyv: '∅',
  varnothing: '∅',
  nabla: '∇',
  Del: '∇',
  isin: '∈',
  isinv: '∈',
  in: '∈',
  Element: '∈',
  notin: '∉',
  notinva: '∉',
  ni: '∋',
  niv: '∋',
  SuchThat: '∋',
  ReverseElement: '∋',
  notni: '∌',
  notniva: '∌',
  prod: '∏',
  Product: '∏',
  coprod: '∐',
  Coproduct: '∐',
  sum: '∑',
  Sum: '∑',
  minus: '−',
  mp: '∓',
  plusdo: '∔',
  dotplus: '∔',
  setminus: '∖',
  lowast: '∗',
  radic: '√',
  Sqrt: '√',
  prop: '∝',
  propto: '∝',
  Proportional: '∝',
  varpropto: '∝',
  infin: '∞',
  infintie: '⧝',
  ang: '∠',
  angle: '∠',
  angmsd: '∡',
  measuredangle: '∡',
  angsph: '∢',
  mid: '∣',
  VerticalBar: '∣',
  nmid: '∤',
  nsmid: '∤',
  npar: '∦',
  parallel: '∥',
  spar: '∥',
  nparallel: '∦',
  nspar: '∦',
  and: '∧',
  wedge: '∧',
  or: '∨',
  vee: '∨',
  cap: '∩',
  cup: '∪',
  int: '∫',
  Integral: '∫',
  conint: '∮',
  ContourIntegral: '∮',
  Conint: '∯',
  DoubleContourIntegral: '∯',
  Cconint: '∰',
  there4: '∴',
  therefore: '∴',
  Therefore: '∴',
  becaus: '∵',
  because: '∵',
  Because: '∵',
  ratio: '∶',
  Proportion: '∷',
  minusd: '∸',
  dotminus: '∸',
  mDDot: '∺',
  homtht: '∻',
  sim: '∼',
  bsimg: '∽',
  backsim: '∽',
  ac: '∾',
  mstpos: '∾',
  acd: '∿',
  VerticalTilde: '≀',
  wr: '≀',
  wreath: '≀',
  nsime: '≄',
  nsimeq: '≄',
  ncong: '≇',
  simne: '≆',
  ncongdot: '⩭̸',
  ngsim: '≵',
  nsim: '≁',
  napprox: '≉',
  nap: '≉',
  ngeq: '≱',
  nge: '≱',
  nleq: '≰',
  nle: '≰',
  ngtr: '≯',
  ngt: '≯',
  nless: '≮',
  nlt: '≮',
  nprec: '⊀',
  npr: '⊀',
  nsucc: '⊁',
  nsc: '⊁',
};

/**
 * Arrows
 * @type {Record<string, string>}
 */
const ARROWS = {
  larr: '←',
  leftarrow: '←',
  LeftArrow: '←',
  uarr: '↑',
  uparrow: '↑',
  UpArrow: '↑',
  rarr: '→',
  rightarrow: '→',
  RightArrow: '→',
  darr: '↓',
  downarrow: '↓',
  DownArrow: '↓',
  harr: '↔',
  leftrightarrow: '↔',
  LeftRightArrow: '↔',
  varr: '↕',
  updownarrow: '↕',
  UpDownArrow: '↕',
  nwarr: '↖',
  nwarrow: '↖',
  UpperLeftArrow: '↖',
  nearr: '↗',
  nearrow: '↗',
  UpperRightArrow: '↗',
  searr: '↘',
  searrow: '↘',
  LowerRightArrow: '↘',
  swarr: '↙',
  swarrow: '↙',
  LowerLeftArrow: '↙',
  lArr: '⇐',
  Leftarrow: '⇐',
  uArr: '⇑',
  Uparrow: '⇑',
  rArr: '⇒',
  Rightarrow: '⇒',
  dArr: '⇓',
  Downarrow: '⇓',
  hArr: '⇔',
  Leftrightarrow: '⇔',
  iff: '⇔',
  vArr: '⇕',
  Updownarrow: '⇕',
  lAarr: '⇚',
  Lleftarrow: '⇚',
  rAarr: '⇛',
  Rrightarrow: '⇛',
  lrarr: '⇆',
  leftrightarrows: '⇆',
  rlarr: '⇄',
  rightleftarrows: '⇄',
  lrhar: '⇋',
  leftrightharpoons: '⇋',
  ReverseEquilibrium: '⇋',
  rlhar: '⇌',
  rightleftharpoons: '⇌',
  Equilibrium: '⇌',
  udarr: '⇅',
  UpArrowDownArrow: '⇅',
  duarr: '⇵',
  DownArrowUpArrow: '⇵',
  llarr: '⇇',
  leftleftarrows: '⇇',
  rrarr: '⇉',
  rightrightarrows: '⇉',
  ddarr: '⇊',
  downdownarrows: '⇊',
  har: '↽',
  lhard: '↽',
  leftharpoondown: '↽',
  lharu: '↼',
  leftharpoonup: '↼',
  rhard: '⇁',
  rightharpoondown: '⇁',
  rharu: '⇀',
  rightharpoonup: '⇀',
  lsh: '↰',
  Lsh: '↰',
  rsh: '↱',
  Rsh: '↱',
  ldsh: '↲',
  rdsh: '↳',
  hookleftarrow: '↩',
  hookrightarrow: '↪',
  mapstoleft: '↤',
  mapstoup: '↥',
  map: '↦',
  mapsto: '↦',
  mapstodown: '↧',
  crarr: '↵',
  nleftarrow: '↚',
  nleftrightarrow: '↮',
  nrightarrow: '↛',
  nrarr: '↛',
  larrtl: '↢',
  rarrtl: '↣',
  leftarrowtail: '↢',
  rightarrowtail: '↣',
  twoheadleftarrow: '↞',
  twoheadrightarrow: '↠',
  Larr: '↞',
  Rarr: '↠',
  larrhk: '↩',
  rarrhk: '↪',
  larrlp: '↫',
  looparrowleft: '↫',
  rarrlp: '↬',
  looparrowright: '↬',
  harrw: '↭',
  leftrightsquigarrow: '↭',
  nrarrw: '↝̸',
  rarrw: '↝',
  rightsquigarrow: '↝',
  larrbfs: '⤟',
  rarrbfs: '⤠',
  nvHarr: '⤄',
  nvlArr: '⤂',
  nvrArr: '⤃',
  larrfs: '⤝',
  rarrfs: '⤞',
  Map: '⤅',
  larrsim: '⥳',
  rarrsim: '⥴',
  harrcir: '⥈',
  Uarrocir: '⥉',
  lurdshar: '⥊',
  ldrdhar: '⥧',
  ldrushar: '⥋',
  rdldhar: '⥩',
  lrhard: '⥭',
  uharr: '↾',
  uharl: '↿',
  dharr: '⇂',
  dharl: '⇃',
  Uarr: '↟',
  Darr: '↡',
  zigrarr: '⇝',
  nwArr: '⇖',
  neArr: '⇗',
  seArr: '⇘',
  swArr: '⇙',
  nharr: '↮',
  nhArr: '⇎',
  nlarr: '↚',
  nlArr: '⇍',
  nrArr: '⇏',
  larrb: '⇤',
  LeftArrowBar: '⇤',
  rarrb: '⇥',
  RightArrowBar: '⇥',
};

/**
 * Geometric Shapes
 * @type {Record<string, string>}
 */
const SHAPES = {
  square: '□',
  Square: '□',
  squ: '□',
  squf: '▪',
  squarf: '▪',
  blacksquar: '▪',
  blacksquare: '▪',
  FilledVerySmallSquare: '▪',
  blk34: '▓',
  blk12: '▒',
  blk14: '░',
  block: '█',
  srect: '▭',
  rect: '▭',
  sdot: '⋅',
  sdotb: '⊡',
  dotsquare: '⊡',
  triangle: '▵',
  tri: '▵',
  trine: '▵',
  utri: '▵',
  triangledown: '▿',
  dtri: '▿',
  tridown: '▿',
  triangleleft: '◃',
  ltri: '◃',
  triangleright: '▹',
  rtri: '▹',
  blacktriangle: '▴',
  utrif: '▴',
  blacktriangledown: '▾',
  dtrif: '▾',
  blacktriangleleft: '◂',
  ltrif: '◂',
  blacktriangleright: '▸',
  rtrif: '▸',
  loz: '◊',
  lozenge: '◊',
  blacklozenge: '⧫',
  lozf: '⧫',
  bigcirc: '◯',
  xcirc: '◯',
  circ: 'ˆ',
  Circle: '○',
  cir: '○',
  o: '○',
  bullet: '•',
  bull: '•',
  hellip: '…',
  mldr: '…',
  nldr: '‥',
  boxh: '─',
  HorizontalLine: '─',
  boxv: '│',
  boxdr: '┌',
  boxdl: '┐',
  boxur: '└',
  boxul: '┘',
  boxvr: '├',
  boxvl: '┤',
  boxhd: '┬',
  boxhu: '┴',
  boxvh: '┼',
  boxH: '═',
  boxV: '║',
  boxdR: '╒',
  boxDr: '╓',
  boxDR: '╔',
  boxDl: '╕',
  boxdL: '╖',
  boxDL: '╗',
  boxuR: '╘',
  boxUr: '╙',
  boxUR: '╚',
  boxUl: '╜',
  boxuL: '╛',
  boxUL: '╝',
  boxvR: '╞',
  boxVr: '╟',
  boxVR: '╠',
  boxVl: '╢',
  boxvL: '╡',
  boxVL: '╣',
  boxHd: '╤',
  boxhD: '╥',
  boxHD: '╦',
  boxHu: '╧',
  boxhU: '╨',
  boxHU: '╩',
  boxvH: '╪',
  boxVh: '╫',
  boxVH: '╬',
};

/**
 * Punctuation & Diacritics
 * @type {Record<string, string>}
 */
const PUNCTUATION = {
  excl: '!',
  iexcl: '¡',
  brvbar: '¦',
  sect: '§',
  uml: '¨',
  copy: '©',
  ordf: 'ª',
  laquo: '«',
  not: '¬',
  shy: '\u00ad',
  reg: '®',
  macr: '¯',
  deg: '°',
  plusmn: '±',
  sup2: '²',
  sup3: '³',
  acute: '´',
  micro: 'µ',
  para: '¶',
  middot: '·',
  cedil: '¸',
  sup1: '¹',
  ordm: 'º',
  raquo: '»',
  frac14: '¼',
  frac12: '½',
  frac34: '¾',
  iquest: '¿',
  nbsp: '\u00a0',
  comma: ',',
  period: '.',
  colon: ':',
  semi: ';',
  vert: '|',
  Verbar: '‖',
  verbar: '|',
  dblac: '˝',
  circ: 'ˆ',
  caron: 'ˇ',
  breve: '˘',
  dot: '˙',
  ring: '˚',
  ogon: '˛',
  tilde: '˜',
  DiacriticalGrave: '`',
  DiacriticalAcute: '´',
  DiacriticalTilde: '˜',
  DiacriticalDot: '˙',
  DiacriticalDoubleAcute: '˝',
  grave: '`',
};

/**
 * Currency Symbols
 * @type {Record<string, string>}
 */
const CURRENCY = {
  cent: '¢',
  pound: '£',
  curren: '¤',
  yen: '¥',
  euro: '€',
  dollar: '$',
  fnof: 'ƒ',
  inr: '₹',
  af: '؋',
  birr: 'ብር',
  peso: '₱',
  rub: '₽',
  won: '₩',
  yuan: '¥',
  cedil: '¸',
};

/**
 * Fractions
 * @type {Record<string, string>}
 */
const FRACTIONS = {
  frac12: '½',
  half: '½',
  frac13: '⅓',
  frac14: '¼',
  frac15: '⅕',
  frac16: '⅙',
  frac18: '⅛',
  frac23: '⅔',
  frac25: '⅖',
  frac34: '¾',
  frac35: '⅗',
  frac38: '⅜',
  frac45: '⅘',
  frac56: '⅚',
  frac58: '⅝',
  frac78: '⅞',
  frasl: '⁄',
};

/**
 * Miscellaneous Symbols
 * @type {Record<string, string>}
 */
const MISC_SYMBOLS = {
  trade: '™',
  TRADE: '™',
  telrec: '⌕',
  target: '⌖',
  ulcorn: '⌜',
  ulcorner: '⌜',
  urcorn: '⌝',
  urcorner: '⌝',
  dlcorn: '⌞',
  llcorner: '⌞',
  drcorn: '⌟',
  lrcorner: '⌟',
  intercal: '⊺',
  intcal: '⊺',
  oplus: '⊕',
  CirclePlus: '⊕',
  ominus: '⊖',
  CircleMinus: '⊖',
  otimes: '⊗',
  CircleTimes: '⊗',
  osol: '⊘',
  odot: '⊙',
  CircleDot: '⊙',
  oast: '⊛',
  circledast: '⊛',
  odash: '⊝',
  circleddash: '⊝',
  ocirc: '⊚',
  circledcirc: '⊚',
  boxplus: '⊞',
  plusb: '⊞',
  boxminus: '⊟',
  minusb: '⊟',
  boxtimes: '⊠',
  timesb: '⊠',
  boxdot: '⊡',
  sdotb: '⊡',
  veebar: '⊻',
  vee: '∨',
  barvee: '⊽',
  and: '∧',
  wedge: '∧',
  Cap: '⋒',
  Cup: '⋓',
  Fork: '⋔',
  pitchfork: '⋔',
  epar: '⋕',
  ltlarr: '⥶',
  nvap: '≍⃒',
  nvsim: '∼⃒',
  nvge: '≥⃒',
  nvle: '≤⃒',
  nvlt: '<⃒',
  nvgt: '>⃒',
  nvltrie: '⊴⃒',
  nvrtrie: '⊵⃒',
  Vdash: '⊩',
  dashv: '⊣',
  vDash: '⊨',
  Vvdash: '⊪',
  nvdash: '⊬',
  nvDash: '⊭',
  nVdash: '⊮',
  nVDash: '⊯',
};

const XML = {
  amp: "&",
  apos: "'",
  gt: ">",
  lt: "<",
  quot: "\""
}
const COMMON_HTML = {
  nbsp: '\u00a0',
  copy: '\u00a9',
  reg: '\u00ae',
  trade: '\u2122',
  mdash: '\u2014',
  ndash: '\u2013',
  hellip: '\u2026',
  laquo: '\u00ab',
  raquo: '\u00bb',
  lsquo: '\u2018',
  rsquo: '\u2019',
  ldquo: '\u201c',
  rdquo: '\u201d',
  bull: '\u2022',
  para: '\u00b6',
  sect: '\u00a7',
  deg: '\u00b0',
  frac12: '\u00bd',
  frac14: '\u00bc',
  frac34: '\u00be',
}
// ---------------------------------------------------------------------------
// Note: NUMERIC_ENTITIES (&#NNN; / &#xHH;) are handled by the scanner directly
// via String.fromCodePoint() without any map lookup.
// ---------------------------------------------------------------------------
;// CONCATENATED MODULE: ./node_modules/@nodable/entities/src/EntityDecoder.js
// ---------------------------------------------------------------------------
// Built-in named entity map  (name → replacement string)
// No regex, no {regex,val} objects — just flat key/value pairs.
// ---------------------------------------------------------------------------



// ---------------------------------------------------------------------------
// Entity hook action constants
// ---------------------------------------------------------------------------

/**
 * Action constants for `onExternalEntity` and `onInputEntity` hooks.
 *
 * Use these instead of raw strings to avoid typos:
 *
 * @example
 * import EntityDecoder, { ENTITY_ACTION } from './EntityDecoder.js';
 * const dec = new EntityDecoder({
 *   onInputEntity: (name, value) => ENTITY_ACTION.BLOCK,
 * });
 */
const ENTITY_ACTION = Object.freeze({
  /** Resolve and expand the entity normally. */
  ALLOW: 'allow',
  /** Silently skip this entity — it will not be registered. */
  BLOCK: 'block',
  /** Throw an error, aborting entity registration entirely. */
  THROW: 'throw',
});

// ---------------------------------------------------------------------------
// Helpers
// ---------------------------------------------------------------------------

const SPECIAL_CHARS = new Set('!?\\\\/[]$%{}^&*()<>|+');

/**
 * Validate that an entity name contains no dangerous characters.
 * @param {string} name
 * @returns {string} the name, unchanged
 * @throws {Error} on invalid characters
 */
function EntityDecoder_validateEntityName(name) {
  if (name[0] === '#') {
    throw new Error(`[EntityReplacer] Invalid character '#' in entity name: "${name}"`);
  }
  for (const ch of name) {
    if (SPECIAL_CHARS.has(ch)) {
      throw new Error(`[EntityReplacer] Invalid character '${ch}' in entity name: "${name}"`);
    }
  }
  return name;
}

/**
 * Merge one or more entity maps into a flat name→string map.
 * Accepts either:
 *   - plain string values:             { amp: '&' }
 *   - legacy {regex,val} / {regx,val}: { lt: { regex: /.../, val: '<' } }
 *
 * Values containing '&' are skipped (recursive expansion risk).
 *
 * @param {...object} maps
 * @returns {Record<string, string>}
 */
function mergeEntityMaps(...maps) {
  const out = Object.create(null);
  for (const map of maps) {
    if (!map) continue;
    for (const key of Object.keys(map)) {
      const raw = map[key];
      if (typeof raw === 'string') {
        out[key] = raw;
      } else if (raw && typeof raw === 'object' && raw.val !== undefined) {
        // Legacy {regex,val} or {regx,val} — extract the string val only
        const val = raw.val;
        if (typeof val === 'string') {
          out[key] = val;
        }
        // function vals are not supported in the scanner — skip
      }
    }
  }
  return out;
}

// ---------------------------------------------------------------------------
// applyLimitsTo helpers
// ---------------------------------------------------------------------------

const LIMIT_TIER_EXTERNAL = 'external'; // input/runtime + persistent external maps
const LIMIT_TIER_BASE = 'base';     // DEFAULT_XML_ENTITIES + namedEntities (system) maps
const LIMIT_TIER_ALL = 'all';      // every entity regardless of tier

/**
 * Resolve `applyLimitsTo` option into a normalised Set of tier strings.
 * Accepted values: 'external' | 'base' | 'all' | string[]
 * Default: 'external' (only untrusted injected entities are counted).
 * @param {string|string[]|undefined} raw
 * @returns {Set<string>}
 */
function parseLimitTiers(raw) {
  if (!raw || raw === LIMIT_TIER_EXTERNAL) return new Set([LIMIT_TIER_EXTERNAL]);
  if (raw === LIMIT_TIER_ALL) return new Set([LIMIT_TIER_ALL]);
  if (raw === LIMIT_TIER_BASE) return new Set([LIMIT_TIER_BASE]);
  if (Array.isArray(raw)) return new Set(raw);
  return new Set([LIMIT_TIER_EXTERNAL]); // safe default for unrecognised values
}

// ---------------------------------------------------------------------------
// NCR (Numeric Character Reference) classification
// ---------------------------------------------------------------------------

// Severity order — higher number = stricter action.
// Used to enforce minimum action levels for specific codepoint ranges.
const NCR_LEVEL = Object.freeze({ allow: 0, leave: 1, remove: 2, throw: 3 });

// XML 1.0 §2.2: allowed chars are #x9 | #xA | #xD | [#x20-#xD7FF] | [#xE000-#xFFFD] | [#x10000-#x10FFFF]
// Restricted C0: U+0001–U+001F excluding U+0009, U+000A, U+000D
const XML10_ALLOWED_C0 = new Set([0x09, 0x0A, 0x0D]);

/**
 * Parse the `ncr` constructor option into flat, hot-path-friendly fields.
 * @param {object|undefined} ncr
 * @returns {{ xmlVersion: number, onLevel: number, nullLevel: number }}
 */
function parseNCRConfig(ncr) {
  if (!ncr) {
    return { xmlVersion: 1.0, onLevel: NCR_LEVEL.allow, nullLevel: NCR_LEVEL.remove };
  }
  const xmlVersion = ncr.xmlVersion === 1.1 ? 1.1 : 1.0;
  const onLevel = NCR_LEVEL[ncr.onNCR] ?? NCR_LEVEL.allow;
  const nullLevel = NCR_LEVEL[ncr.nullNCR] ?? NCR_LEVEL.remove;
  // 'allow' is not meaningful for null — clamp to at least 'remove'
  const clampedNull = Math.max(nullLevel, NCR_LEVEL.remove);
  return { xmlVersion, onLevel, nullLevel: clampedNull };
}

// ---------------------------------------------------------------------------
// EntityReplacer
// ---------------------------------------------------------------------------

/**
 * Single-pass, zero-regex entity replacer for XML/HTML content.
 *
 * Algorithm: scan the string once for '&', read to ';', resolve via map
 * or direct codepoint conversion, build output chunks, join once at the end.
 *
 * Entity lookup priority (highest → lowest):
 *   1. input / runtime  (DOCTYPE entities for current document)
 *   2. persistent external (survive across documents)
 *   3. base named map   (DEFAULT_XML_ENTITIES + user-supplied namedEntities)
 *
 * Both input and external resolve as the 'external' tier for limit purposes.
 * Base map entities resolve as the 'base' tier.
 *
 * Numeric / hex references (&#NNN; / &#xHH;) are resolved directly via
 * String.fromCodePoint() — no map needed. They count as 'base' tier.
 *
 * @example
 * const replacer = new EntityReplacer({ namedEntities: COMMON_HTML });
 * replacer.setExternalEntities({ brand: 'Acme' });
 *
 * const instance = replacer.reset();
 * instance.addInputEntities({ version: '1.0' });
 * instance.encode('&brand; v&version; &lt;'); // 'Acme v1.0 <'
 */
class EntityDecoder {
  /**
   * @param {object} [options]
   * @param {object|null}  [options.namedEntities]        — extra named entities merged into base map
   * @param {object}  [options.limit]                 — security limits
   * @param {number}       [options.limit.maxTotalExpansions=0]  — 0 = unlimited
   * @param {number}       [options.limit.maxExpandedLength=0]   — 0 = unlimited
   * @param {'external'|'base'|'all'|string[]} [options.limit.applyLimitsTo='external']
   *   Which entity tiers count against the security limits:
   *   - 'external' (default) — only input/runtime + persistent external entities
   *   - 'base'               — only DEFAULT_XML_ENTITIES + namedEntities
   *   - 'all'                — every entity regardless of tier
   *   - string[]             — explicit combination, e.g. ['external', 'base']
   * @param {((resolved: string, original: string) => string)|null} [options.postCheck=null]
   * @param {string[]} [options.remove=[]] — entity names (e.g. ['nbsp', '#13']) to delete (replace with empty string)
   * @param {string[]} [options.leave=[]]  — entity names to keep as literal (unchanged in output)
   * @param {object}   [options.ncr]       — Numeric Character Reference controls
   * @param {1.0|1.1}  [options.ncr.xmlVersion=1.0]
   *   XML version governing which codepoint ranges are restricted:
   *   - 1.0 — C0 controls U+0001–U+001F (except U+0009/000A/000D) are prohibited
   *   - 1.1 — C0 controls are allowed when written as NCRs; C1 (U+007F–U+009F) decoded as-is
   * @param {'allow'|'leave'|'remove'|'throw'} [options.ncr.onNCR='allow']
   *   Base action for numeric references. Severity order: allow < leave < remove < throw.
   *   For codepoint ranges that carry a minimum level (surrogates → remove, XML 1.0 C0 → remove),
   *   the effective action is max(onNCR, rangeMinimum).
   * @param {'remove'|'throw'} [options.ncr.nullNCR='remove']
   *   Action for U+0000 (null). 'allow' and 'leave' are clamped to 'remove' since null is never safe.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onExternalEntity=null]
   *   Hook called when an external entity is registered via `setExternalEntities()` or
   *   `addExternalEntity()`. Return `ENTITY_ACTION.ALLOW` to accept the entity,
   *   `ENTITY_ACTION.BLOCK` to silently skip it, or `ENTITY_ACTION.THROW` to abort with an error.
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} [options.onInputEntity=null]
   *   Hook called when an input entity is registered via `addInputEntities()`. Return
   *   `ENTITY_ACTION.ALLOW` to accept, `ENTITY_ACTION.BLOCK` to silently skip, or
   *   `ENTITY_ACTION.THROW` to abort with an error.
   */
  constructor(options = {}) {
    this._limit = options.limit || {};
    this._maxTotalExpansions = this._limit.maxTotalExpansions || 0;
    this._maxExpandedLength = this._limit.maxExpandedLength || 0;
    this._postCheck = typeof options.postCheck === 'function' ? options.postCheck : r => r;
    this._limitTiers = parseLimitTiers(this._limit.applyLimitsTo ?? LIMIT_TIER_EXTERNAL);
    this._numericAllowed = options.numericAllowed ?? true;
    // Base map: DEFAULT_XML_ENTITIES + user-supplied extras. Immutable after construction.
    this._baseMap = mergeEntityMaps(XML, options.namedEntities || null);

    // Persistent external entities — survive across documents.
    // Stored as a separate map so reset() never touches them.
    /** @type {Record<string, string>} */
    this._externalMap = Object.create(null);

    // Input / runtime entities — current document only, wiped on reset().
    /** @type {Record<string, string>} */
    this._inputMap = Object.create(null);

    // Per-document counters
    this._totalExpansions = 0;
    this._expandedLength = 0;

    // --- New: remove / leave sets ---
    /** @type {Set<string>} */
    this._removeSet = new Set(options.remove && Array.isArray(options.remove) ? options.remove : []);
    /** @type {Set<string>} */
    this._leaveSet = new Set(options.leave && Array.isArray(options.leave) ? options.leave : []);

    // --- NCR config (parsed into flat fields for hot-path speed) ---
    const ncrCfg = parseNCRConfig(options.ncr);
    this._ncrXmlVersion = ncrCfg.xmlVersion;
    this._ncrOnLevel = ncrCfg.onLevel;
    this._ncrNullLevel = ncrCfg.nullLevel;

    // --- Registration hooks ---
    /** @type {((name: string, value: string) => 'allow'|'block'|'throw')|null} */
    this._onExternalEntity = typeof options.onExternalEntity === 'function'
      ? options.onExternalEntity
      : null;
    /** @type {((name: string, value: string) => 'allow'|'block'|'throw')|null} */
    this._onInputEntity = typeof options.onInputEntity === 'function'
      ? options.onInputEntity
      : null;
  }

  // -------------------------------------------------------------------------
  // Private: registration hook dispatch
  // -------------------------------------------------------------------------

  /**
   * Invoke a registration hook for a single entity name/value pair.
   * Returns true when the entity should be accepted, false when it should be
   * silently skipped (BLOCK), and throws when the hook returns THROW.
   *
   * @param {((name: string, value: string) => 'allow'|'block'|'throw')|null} hook
   * @param {string} name
   * @param {string} value
   * @param {string} context  — used in error messages ('external' | 'input')
   * @returns {boolean}  true = accept, false = skip
   */
  _applyRegistrationHook(hook, name, value, context) {
    if (!hook) return true; // no hook → always accept
    const action = hook(name, value);
    if (action === ENTITY_ACTION.BLOCK) return false;
    if (action === ENTITY_ACTION.THROW) {
      throw new Error(
        `[EntityDecoder] Registration of ${context} entity "&${name};" was rejected by hook`
      );
    }
    return true; // ALLOW or any unknown return value → accept
  }

  // -------------------------------------------------------------------------
  // Persistent external entity registration
  // -------------------------------------------------------------------------

  /**
   * Replace the full set of persistent external entities.
   * All keys are validated — throws on invalid characters.
   * If `onExternalEntity` is set, it is called once per entry; entries that
   * return `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW`
   * aborts the whole call.
   * @param {Record<string, string | { regex?: RegExp, val: string }>} map
   */
  setExternalEntities(map) {
    if (map) {
      for (const key of Object.keys(map)) {
        EntityDecoder_validateEntityName(key);
      }
    }
    if (!this._onExternalEntity) {
      this._externalMap = mergeEntityMaps(map);
      return;
    }
    // Hook present — resolve values first, then filter
    const flat = mergeEntityMaps(map);
    const filtered = Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onExternalEntity, name, value, 'external')) {
        filtered[name] = value;
      }
    }
    this._externalMap = filtered;
  }

  /**
   * Add a single persistent external entity.
   * If `onExternalEntity` is set it is called before the entity is stored;
   * `ENTITY_ACTION.BLOCK` silently skips storage, `ENTITY_ACTION.THROW` raises.
   * @param {string} key
   * @param {string} value
   */
  addExternalEntity(key, value) {
    EntityDecoder_validateEntityName(key);
    if (typeof value === 'string' && value.indexOf('&') === -1) {
      if (this._applyRegistrationHook(this._onExternalEntity, key, value, 'external')) {
        this._externalMap[key] = value;
      }
    }
  }

  // -------------------------------------------------------------------------
  // Input / runtime entity registration (per document)
  // -------------------------------------------------------------------------

  /**
   * Inject DOCTYPE entities for the current document.
   * Also resets per-document expansion counters.
   * If `onInputEntity` is set it is called once per entry; entries returning
   * `ENTITY_ACTION.BLOCK` are silently omitted, `ENTITY_ACTION.THROW` aborts.
   * @param {Record<string, string | { regx?: RegExp, regex?: RegExp, val: string }>} map
   */
  addInputEntities(map) {
    this._totalExpansions = 0;
    this._expandedLength = 0;
    if (!this._onInputEntity) {
      this._inputMap = mergeEntityMaps(map);
      return;
    }
    const flat = mergeEntityMaps(map);
    const filtered = Object.create(null);
    for (const [name, value] of Object.entries(flat)) {
      if (this._applyRegistrationHook(this._onInputEntity, name, value, 'input')) {
        filtered[name] = value;
      }
    }
    this._inputMap = filtered;
  }

  // -------------------------------------------------------------------------
  // Per-document reset
  // -------------------------------------------------------------------------

  /**
   * Wipe input/runtime entities and reset counters.
   * Call this before processing each new document.
   * @returns {this}
   */
  reset() {
    this._inputMap = Object.create(null);
    this._totalExpansions = 0;
    this._expandedLength = 0;
    return this;
  }

  // -------------------------------------------------------------------------
  // XML version (can be set after construction, e.g. once parser reads <?xml?>)
  // -------------------------------------------------------------------------

  /**
   * Update the XML version used for NCR classification.
   * Call this as soon as the document's `<?xml version="...">` declaration is parsed.
   * @param {1.0|1.1|number} version
   */
  setXmlVersion(version) {
    this._ncrXmlVersion = version === 1.1 ? 1.1 : 1.0;
  }

  // -------------------------------------------------------------------------
  // Primary API
  // -------------------------------------------------------------------------

  /**
   * Replace all entity references in `str` in a single pass.
   *
   * @param {string} str
   * @returns {string}
   */
  decode(str) {
    if (typeof str !== 'string' || str.length === 0) return str;
    //TODO: check if needed
    if (str.indexOf('&') === -1) return str; // fast path — no entities at all

    const original = str;
    const chunks = [];
    const len = str.length;
    let last = 0; // start of next unprocessed literal chunk
    let i = 0;

    const limitExpansions = this._maxTotalExpansions > 0;
    const limitLength = this._maxExpandedLength > 0;
    const checkLimits = limitExpansions || limitLength;

    while (i < len) {
      // Scan forward to next '&'
      if (str.charCodeAt(i) !== 38 /* '&' */) { i++; continue; }

      // --- Found '&' at position i ---

      // Scan forward to ';'
      let j = i + 1;
      while (j < len && str.charCodeAt(j) !== 59 /* ';' */ && (j - i) <= 32) j++;

      if (j >= len || str.charCodeAt(j) !== 59) {
        // No closing ';' within window — treat '&' as literal
        i++;
        continue;
      }

      // Raw token between '&' and ';' (exclusive)
      const token = str.slice(i + 1, j);
      if (token.length === 0) { i++; continue; }

      let replacement;
      let tier; // which limit tier this entity belongs to

      if (this._removeSet.has(token)) {
        // Remove entity: replace with empty string
        replacement = '';
        // If entity was unknown (replacement undefined), we still need a tier for limits.
        // Treat as external tier because it's user-directed removal of an unknown reference.
        if (tier === undefined) {
          tier = LIMIT_TIER_EXTERNAL;
        }
      } else if (this._leaveSet.has(token)) {
        // Do not replace — keep original &token; as literal
        i++;
        continue;
      } else if (token.charCodeAt(0) === 35 /* '#' */) {
        // ---- Numeric / NCR reference ----
        // NCR classification always runs first — prohibited codepoints must be
        // caught regardless of numericAllowed.
        const ncrResult = this._resolveNCR(token);
        if (ncrResult === undefined) {
          // 'leave' action — keep original &token; as-is
          i++;
          continue;
        }
        replacement = ncrResult; // '' for remove, char string for allow
        tier = LIMIT_TIER_BASE;
      } else {
        // ---- Named reference ----
        const resolved = this._resolveName(token);
        replacement = resolved?.value;
        tier = resolved?.tier;
      }

      if (replacement === undefined) {
        // Unknown entity — leave as-is, advance past '&' only
        i++;
        continue;
      }

      // Flush literal chunk before this entity
      if (i > last) chunks.push(str.slice(last, i));
      chunks.push(replacement);
      last = j + 1; // skip past ';'
      i = last;

      // Apply expansion limits only if this tier is being tracked
      if (checkLimits && this._tierCounts(tier)) {
        if (limitExpansions) {
          this._totalExpansions++;
          if (this._totalExpansions > this._maxTotalExpansions) {
            throw new Error(
              `[EntityReplacer] Entity expansion count limit exceeded: ` +
              `${this._totalExpansions} > ${this._maxTotalExpansions}`
            );
          }
        }
        if (limitLength) {
          // delta: replacement.length minus the raw &token; length (token.length + 2 for '&' and ';')
          const delta = replacement.length - (token.length + 2);
          if (delta > 0) {
            this._expandedLength += delta;
            if (this._expandedLength > this._maxExpandedLength) {
              throw new Error(
                `[EntityReplacer] Expanded content length limit exceeded: ` +
                `${this._expandedLength} > ${this._maxExpandedLength}`
              );
            }
          }
        }
      }
    }

    // Flush trailing literal
    if (last < len) chunks.push(str.slice(last));

    // If nothing was replaced, chunks is empty — return original
    const result = chunks.length === 0 ? str : chunks.join('');

    return this._postCheck(result, original);
  }

  // -------------------------------------------------------------------------
  // Private: limit tier check
  // -------------------------------------------------------------------------

  /**
   * Returns true if a resolved entity of the given tier should count
   * against the expansion/length limits.
   * @param {string} tier  — LIMIT_TIER_EXTERNAL | LIMIT_TIER_BASE
   * @returns {boolean}
   */
  _tierCounts(tier) {
    if (this._limitTiers.has(LIMIT_TIER_ALL)) return true;
    return this._limitTiers.has(tier);
  }

  // -------------------------------------------------------------------------
  // Private: entity resolution
  // -------------------------------------------------------------------------

  /**
   * Resolve a named entity token (without & and ;).
   * Priority: inputMap > externalMap > baseMap
   * Returns the resolved value tagged with its limit tier.
   *
   * @param {string} name
   * @returns {{ value: string, tier: string }|undefined}
   */
  _resolveName(name) {
    // input and external both count as 'external' tier for limit purposes —
    // they are injected at runtime and are the untrusted surface.
    if (name in this._inputMap) return { value: this._inputMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._externalMap) return { value: this._externalMap[name], tier: LIMIT_TIER_EXTERNAL };
    if (name in this._baseMap) return { value: this._baseMap[name], tier: LIMIT_TIER_BASE };
    return undefined;
  }

  /**
   * Classify a codepoint and return the minimum action level that must be applied.
   * Returns -1 when no minimum is imposed (normal allow path).
   *
   * Ranges checked (in priority order):
   *   1. U+0000            — null, governed by nullNCR (always ≥ remove)
   *   2. U+D800–U+DFFF     — surrogates, always prohibited (min: remove)
   *   3. U+0001–U+001F \ {0x09,0x0A,0x0D}  — XML 1.0 restricted C0 (min: remove)
   *      (skipped in XML 1.1 — C0 controls are allowed when written as NCRs)
   *
   * @param {number} cp  — codepoint
   * @returns {number}   — minimum NCR_LEVEL value, or -1 for no restriction
   */
  _classifyNCR(cp) {
    // 1. Null
    if (cp === 0) return this._ncrNullLevel;

    // 2. Surrogates — always prohibited, minimum 'remove'
    if (cp >= 0xD800 && cp <= 0xDFFF) return NCR_LEVEL.remove;

    // 3. XML 1.0 restricted C0 controls
    if (this._ncrXmlVersion === 1.0) {
      if (cp >= 0x01 && cp <= 0x1F && !XML10_ALLOWED_C0.has(cp)) return NCR_LEVEL.remove;
    }

    return -1; // no restriction
  }

  /**
   * Execute a resolved NCR action.
   *
   * @param {number} action   — NCR_LEVEL value
   * @param {string} token    — raw token (e.g. '#38') for error messages
   * @param {number} cp       — codepoint, used only for error messages
   * @returns {string|undefined}
   *   - decoded character string  → 'allow'
   *   - ''                        → 'remove'
   *   - undefined                 → 'leave' (caller must skip past '&' only)
   *   - throws Error              → 'throw'
   */
  _applyNCRAction(action, token, cp) {
    switch (action) {
      case NCR_LEVEL.allow: return String.fromCodePoint(cp);
      case NCR_LEVEL.remove: return '';
      case NCR_LEVEL.leave: return undefined; // signal: keep literal
      case NCR_LEVEL.throw:
        throw new Error(
          `[EntityDecoder] Prohibited numeric character reference ` +
          `&${token}; (U+${cp.toString(16).toUpperCase().padStart(4, '0')})`
        );
      default: return String.fromCodePoint(cp);
    }
  }

  /**
   * Full NCR resolution pipeline for a numeric token.
   *
   * Steps:
   *   1. Parse the codepoint (decimal or hex).
   *   2. Validate the raw codepoint range (NaN, <0, >0x10FFFF).
   *   3. If numericAllowed is false and no minimum restriction applies → leave as-is.
   *   4. Classify the codepoint to find the minimum required action level.
   *   5. Resolve effective action = max(onNCR, minimum).
   *   6. Apply and return.
   *
   * @param {string} token  — e.g. '#38', '#x26', '#X26'
   * @returns {string|undefined}
   *   - string (incl. '')  — replacement ('' = remove)
   *   - undefined          — leave original &token; as-is
   */
  _resolveNCR(token) {
    // Step 1: parse codepoint
    const second = token.charCodeAt(1);
    let cp;
    if (second === 120 /* x */ || second === 88 /* X */) {
      cp = parseInt(token.slice(2), 16);
    } else {
      cp = parseInt(token.slice(1), 10);
    }

    // Step 2: out-of-range → leave as-is unconditionally
    if (Number.isNaN(cp) || cp < 0 || cp > 0x10FFFF) return undefined;

    // Step 3: classify to get minimum action level
    const minimum = this._classifyNCR(cp);

    // Step 4: if numericAllowed is false and no hard minimum → leave
    if (!this._numericAllowed && minimum < NCR_LEVEL.remove) return undefined;

    // Step 5: effective action = max(configured onNCR, range minimum)
    const effective = minimum === -1
      ? this._ncrOnLevel
      : Math.max(this._ncrOnLevel, minimum);

    // Step 6: apply
    return this._applyNCRAction(effective, token, cp);
  }
}
;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/sql.js
/**
 * SQL context patterns — high-precision rules only.
 *
 * These rules have very low false-positive risk and are safe to apply to
 * general user text (names, descriptions, search queries, etc.).
 * All patterns are ReDoS-safe — unlike the `sql-injection` npm package
 * which has an active CVE on its own detection regexes.
 *
 * For exhaustive coverage including noisier heuristics (comment sequences,
 * hex literals, stacked queries with semicolons), use 'SQL-STRICT' instead.
 * Apply 'SQL-STRICT' only to strings that are specifically SQL fragments,
 * not to general free-text fields.
 */

const SQL_PATTERNS = [
  {
    id: 'sql-block-comment-open',
    description: 'SQL block comment open: /* ... */ — unusual in legitimate user text',
    pattern: /\/\*/,
  },
  {
    id: 'sql-union-select',
    description: 'UNION SELECT — most common SQL injection aggregation attack',
    pattern: /\bUNION\s{1,20}(?:ALL\s{1,20})?SELECT\b/i,
  },
  {
    id: 'sql-drop-table',
    description: 'DROP TABLE — destructive DDL injection',
    pattern: /\bDROP\s{1,20}TABLE\b/i,
  },
  {
    id: 'sql-drop-database',
    description: 'DROP DATABASE — destructive DDL injection',
    pattern: /\bDROP\s{1,20}DATABASE\b/i,
  },
  {
    id: 'sql-insert-into',
    description: 'INSERT INTO — data injection',
    pattern: /\bINSERT\s{1,20}INTO\b/i,
  },
  {
    id: 'sql-delete-from',
    description: 'DELETE FROM — data deletion injection',
    pattern: /\bDELETE\s{1,20}FROM\b/i,
  },
  {
    id: 'sql-update-set',
    description: 'UPDATE ... SET — data modification injection',
    // Allows arbitrary content between UPDATE and SET (table name, alias, etc.)
    pattern: /\bUPDATE\b[\s\S]{1,60}\bSET\b/i,
  },
  {
    id: 'sql-exec-xp',
    description: 'EXEC xp_ — MSSQL extended stored procedure execution',
    pattern: /\bEXEC(?:UTE)?\s{1,20}xp_/i,
  },
  {
    id: 'sql-tautology-string',
    description: "Classic string tautology: ' OR '1'='1 or \" OR \"1\"=\"1\"",
    // Last quote is optional — injection may truncate it: ' OR '1'='1--
    pattern: /'\s{0,10}OR\s{0,10}'[^']{0,20}'\s*=\s*'[^']{0,20}/i,
  },
  {
    id: 'sql-tautology-numeric',
    description: 'Numeric tautology: OR 1=1',
    pattern: /\bOR\s{1,10}1\s*=\s*1\b/i,
  },
  {
    id: 'sql-always-true-zero',
    description: 'Numeric tautology: OR 0=0',
    pattern: /\bOR\s{1,10}0\s*=\s*0\b/i,
  },
  {
    id: 'sql-sleep-benchmark',
    description: 'Time-based blind injection: SLEEP() or BENCHMARK()',
    pattern: /\b(?:SLEEP|BENCHMARK)\s*\(/i,
  },
  {
    id: 'sql-waitfor-delay',
    description: 'MSSQL time-based blind injection: WAITFOR DELAY',
    pattern: /\bWAITFOR\s{1,20}DELAY\b/i,
  },
  {
    id: 'sql-char-function',
    description: 'CHAR() function — used to obfuscate injected strings',
    pattern: /\bCHAR\s*\(\s*\d{1,3}/i,
  },
  {
    id: 'sql-information-schema',
    description: 'INFORMATION_SCHEMA — reconnaissance query for table/column enumeration',
    pattern: /\bINFORMATION_SCHEMA\b/i,
  },
];

/* harmony default export */ const sql = (SQL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/sql-strict.js
/**
 * SQL-STRICT context patterns.
 *
 * Extends the base 'SQL' context with three additional rules that are
 * effective at detecting real injections but carry a higher false-positive
 * risk on general free-text input.
 *
 * Use 'SQL-STRICT' when:
 *   - The string is specifically a SQL fragment or database identifier
 *   - You control the input domain (e.g. a dedicated SQL search field)
 *   - You can tolerate occasional false positives in exchange for broader coverage
 *
 * Use 'SQL' (not STRICT) when:
 *   - The field is general user text (names, descriptions, comments)
 *   - False positives would block legitimate content (e.g. "see note -- above")
 *
 * Rules moved here from 'SQL' due to false-positive risk:
 *
 *   sql-line-comment   — "--" fires on "see note -- above", "value--", CSS var(--primary)
 *   sql-stacked-query  — "; SELECT" fires on legitimate prose with semicolons + SQL words
 *   sql-hex-encoding   — "0xDEAD" fires on hex values in technical docs and log output
 */



const SQL_STRICT_EXTRA = [
  {
    id: 'sql-line-comment',
    description: 'SQL line comment: -- followed by whitespace or end of string',
    pattern: /--(?:\s|$)/,
  },
  {
    id: 'sql-stacked-query',
    description: 'Stacked queries: semicolon immediately followed by a SQL keyword',
    pattern: /;\s{0,10}(?:SELECT|INSERT|UPDATE|DELETE|DROP|CREATE|ALTER|EXEC)\b/i,
  },
  {
    id: 'sql-hex-encoding',
    description: 'Hex-encoded string injection: 0x41414141 style (MySQL)',
    pattern: /\b0x[0-9a-f]{4,}/i,
  },
];

// SQL-STRICT = all base SQL rules + the three noisy extras
const SQL_STRICT_PATTERNS = [...sql, ...SQL_STRICT_EXTRA];

/* harmony default export */ const sql_strict = (SQL_STRICT_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/util/decode-entities.js
/**
 * Decode the HTML character references that matter for markup-context
 * detection.
 *
 * Browsers decode character references in attribute values before they
 * interpret a URL, so `javascript&#58;alert(1)` in an href is the
 * `javascript:` scheme. The HTML/XML/SVG rules match literal characters, so
 * without this step such payloads slip through.
 *
 * Deliberately NOT a full entity decoder. It decodes only:
 *   - decimal refs  &#58;  &#058;  &#00000058;  &#58   (any leading zeros,
 *                   trailing ; optional — browsers accept both)
 *   - hex refs      &#x3a; &#X3A; &#x0000003a; &#x3a   (same)
 *   - named refs    &colon;  &Tab;  &NewLine;
 *       Named refs are CASE-SENSITIVE and REQUIRE the trailing ';', exactly
 *       like a browser (so `&COLON;` and `&colon` are not decoded).
 *       &Tab; / &NewLine; matter because the URL parser strips tab/newline,
 *       so `java&Tab;script:` is still a javascript: URL.
 *
 * It does NOT decode &amp; (single pass only), so double-encoded text such as
 * "&amp;lt;script&amp;gt;" stays literal — a browser renders that as text.
 *
 * All quantifiers are bounded; no ReDoS risk.
 *
 * @param {string} input
 * @returns {string}
 */
const NAMED = Object.freeze({
  colon: ':',
  Tab: '\t',
  NewLine: '\n',
});

const ENTITY_RE =
  /&(?:#[xX]0*([0-9a-fA-F]{1,6});?|#0*([0-9]{1,7});?|([a-zA-Z][a-zA-Z0-9]{1,15});)/g;

function decodeEntities(input) {
  if (input.indexOf('&') === -1) return input;

  return input.replace(ENTITY_RE, (match, hex, dec, name) => {
    if (name !== undefined) {
      return Object.prototype.hasOwnProperty.call(NAMED, name) ? NAMED[name] : match;
    }
    const cp = hex !== undefined ? parseInt(hex, 16) : parseInt(dec, 10);
    if (!Number.isFinite(cp) || cp > 0x10ffff) return match;
    return String.fromCodePoint(cp);
  });
}

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/html.js
/**
 * HTML context patterns.
 *
 * Detects XSS vectors that are dangerous when a string ends up rendered as HTML.
 * All patterns use bounded quantifiers to ensure linear-time matching (ReDoS-safe).
 *
 * Each entry is { pattern: RegExp, id: string, description: string }
 * so callers can inspect which rule fired if they need to.
 */

const HTML_PATTERNS = [
  {
    id: 'html-script-open',
    description: '<script opening tag',
    pattern: /<script[\s>/]/i,
  },
  {
    id: 'html-script-close',
    description: '</script closing tag',
    pattern: /<\/script[\s>]/i,
  },
  {
    id: 'html-javascript-protocol',
    description: 'javascript: URI scheme (with optional whitespace/encoding)',
    // Handles j&#x61;vascript:, j\u0061vascript:, and whitespace variants
    pattern: /j[\t\n\r ]*a[\t\n\r ]*v[\t\n\r ]*a[\t\n\r ]*s[\t\n\r ]*c[\t\n\r ]*r[\t\n\r ]*i[\t\n\r ]*p[\t\n\r ]*t[\t\n\r ]*:/i,
  },
  {
    id: 'html-vbscript-protocol',
    description: 'vbscript: URI scheme',
    pattern: /vbscript[\t\n\r ]*:/i,
  },
  {
    id: 'html-data-html',
    description: 'data:text/html URI — can execute scripts in browsers',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*text\/html/i,
  },
  {
    id: 'html-data-xhtml',
    description: 'data:application/xhtml+xml URI',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*application\/xhtml/i,
  },
  {
    id: 'html-data-svg',
    description: 'data:image/svg+xml URI — can execute scripts',
    pattern: /data[\t\n\r ]*:[\t\n\r ]*image\/svg\+xml/i,
  },
  {
    id: 'html-inline-event-handler',
    description: 'Inline event handler attributes: onclick=, onerror=, onload=, etc.',
    // \bon ensures we match a word boundary so "phonetic=" is not caught
    pattern: /\bon\w{1,30}\s*=/i,
  },
  {
    id: 'html-entity-obfuscated-script',
    description: 'HTML-entity-encoded <script (e.g. &#x3C;script or &lt;script)',
    // Entities include optional trailing semicolon: &#x3C; or &#x3C (both valid in HTML5)
    pattern: /(?:&#x0*3[Cc];?|&#0*60;?|&lt;)\s*script/i,
  },
  {
    id: 'html-entity-obfuscated-javascript',
    description: 'HTML-entity-encoded javascript: (partial — catches common &#106; or &#x6a; for "j")',
    pattern: /(?:&#x0*6[Aa];?|&#0*106;?)\s*(?:&#x0*61;?|a)[\s\S]{0,80}script\s*:/i,
  },
  {
    id: 'html-style-expression',
    description: 'CSS expression() — IE-era code execution in style attributes',
    pattern: /style[\s\S]{0,20}expression\s*\(/i,
  },
  {
    id: 'html-object-embed',
    description: '<object or <embed tags that can load active content',
    pattern: /<(?:object|embed)[\s>/]/i,
  },
  {
    id: 'html-base-tag',
    description: '<base href= — can hijack all relative URLs on a page',
    pattern: /<base[\s>]/i,
  },
  {
    id: 'html-meta-refresh',
    description: '<meta http-equiv="refresh" — can redirect users',
    pattern: /<meta[\s\S]{0,40}http-equiv[\s\S]{0,20}refresh/i,
  },
  {
    id: 'html-srcdoc',
    description: 'srcdoc= attribute on iframes — embeds HTML that can run scripts',
    pattern: /srcdoc\s*=/i,
  },
  {
    id: 'html-iframe',
    description: '<iframe tag',
    pattern: /<iframe[\s>/]/i,
  },
  {
    id: 'html-form',
    description: '<form tag — can be used for phishing / credential harvesting injection',
    pattern: /<form[\s>/]/i,
  },
];

/* harmony default export */ const html = (HTML_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/xml.js
/**
 * XML context patterns.
 *
 * Detects injection vectors that are specifically dangerous when a string
 * is inserted into an XML document (not HTML rendering context).
 *
 * Key distinction from HTML: these patterns target parser-level attacks —
 * things that can confuse or subvert an XML parser, trigger external entity
 * resolution, or inject DTD content. HTML rendering concerns (XSS) belong
 * in the HTML context.
 */

const XML_PATTERNS = [
  {
    id: 'xml-cdata-injection',
    description: 'CDATA section injection: <![CDATA[ breaks out of text node context',
    pattern: /<!\[CDATA\[/i,
  },
  {
    id: 'xml-cdata-close',
    description: 'CDATA close sequence: ]]> can terminate an enclosing CDATA section',
    pattern: /\]\]>/,
  },
  {
    id: 'xml-processing-instruction',
    description: 'XML processing instruction: <?xml-stylesheet or <?php etc.',
    pattern: /<\?(?:xml[\- ]|php|asp)/i,
  },
  {
    id: 'xml-doctype-injection',
    description: 'DOCTYPE declaration embedded in content — can define entities',
    // Match <!DOCTYPE followed by end-of-string, whitespace, or [ (internal subset)
    pattern: /<!DOCTYPE(?:[\s[]|$)/i,
  },
  {
    id: 'xml-entity-system',
    description: 'SYSTEM keyword — used in external entity declarations (XXE)',
    pattern: /\bSYSTEM\s+["']/i,
  },
  {
    id: 'xml-entity-public',
    description: 'PUBLIC keyword — used in external entity declarations (XXE)',
    pattern: /\bPUBLIC\s+["']/i,
  },
  {
    id: 'xml-entity-declaration',
    description: '<!ENTITY declaration — defines entities, potential XXE or entity expansion',
    pattern: /<!ENTITY[\s%]/i,
  },
  {
    id: 'xml-billion-laughs',
    description: 'Entity reference chaining / billion laughs: repeated &eX; style references',
    // Heuristic: 3+ consecutive entity refs suggests expansion attack
    pattern: /(?:&\w{1,20};){3,}/,
  },
  {
    id: 'xml-namespace-confusion',
    description: 'xmlns: attribute injection — can redefine namespaces to confuse parsers',
    // pattern: /\bxmlns\s*(?::\w{1,40})?\s*=/i,
    pattern: /\bxmlns(?::\w{1,40})?\s*=/i,
  },
  {
    id: 'xml-comment-injection',
    description: '<!-- comment injection — can hide content from some parsers',
    pattern: /<!--/,
  },
  {
    id: 'xml-comment-close',
    description: '--> closes an enclosing XML comment',
    pattern: /-->/,
  },
  {
    id: 'xml-pi-close',
    description: '?> closes an enclosing processing instruction',
    pattern: /\?>/,
  },
];

/* harmony default export */ const xml = (XML_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/svg.js
/**
 * SVG context patterns.
 *
 * SVG is XML-based but renders in browsers, giving it a unique attack surface
 * that combines XML parser behaviour with browser rendering and JavaScript execution.
 *
 * Many of these vectors bypass HTML sanitizers that don't understand SVG semantics
 * (DOMPurify has documented bypass vulnerabilities specifically in SVG/XML context).
 */

const SVG_PATTERNS = [
  {
    id: 'svg-script-element',
    description: '<script element inside SVG executes JavaScript',
    pattern: /<script[\s>/]/i,
  },
  {
    id: 'svg-xlink-href-javascript',
    description: 'xlink:href with javascript: — classic SVG XSS via <a> or <use>',
    pattern: /xlink\s*:\s*href\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-href-javascript',
    description: 'href= with javascript: in SVG context (<a>, <animate>, etc.)',
    pattern: /href\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-foreignobject',
    description: '<foreignObject embeds HTML inside SVG — can execute scripts',
    pattern: /<foreignObject[\s>/]/i,
  },
  {
    id: 'svg-use-external',
    description: '<use xlink:href or href pointing to external resource (non-fragment URL)',
    // Match <use with href= where the value starts with a non-# character (external URL)
    // [\"'][^#] catches quoted values not starting with #; [^\"'#\s>] catches unquoted
    pattern: /<use[\s\S]{0,60}(?:xlink\s*:\s*)?href\s*=\s*(?:["'][^#]|[^"'#\s>])/i,
  },
  {
    id: 'svg-animate-href',
    description: '<animate attributeName="href" — can dynamically change href to javascript:',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*href["']/i,
  },
  {
    id: 'svg-animate-xlinkhref',
    description: '<animate attributeName="xlink:href"',
    pattern: /<animate[\s\S]{0,80}attributeName\s*=\s*["'][\s]*xlink\s*:\s*href["']/i,
  },
  {
    id: 'svg-set-javascript',
    description: '<set to="javascript:..." — sets an attribute to a javascript: URI',
    pattern: /<set[\s\S]{0,80}to\s*=\s*["']?\s*javascript\s*:/i,
  },
  {
    id: 'svg-event-handler',
    description: 'SVG-specific event handler attributes: onload=, onerror=, onactivate=, etc.',
    pattern: /\bon(?:load|error|activate|begin|end|repeat|focus|blur|click|mouse\w{1,20}|key\w{1,20})\s*=/i,
  },
  {
    id: 'svg-handler-generic',
    description: 'Generic on* handler catch-all for SVG attributes',
    pattern: /\bon\w{1,30}\s*=/i,
  },
  {
    id: 'svg-filter-feimage',
    description: '<feImage href= — filter primitive that can load external resources',
    pattern: /<feImage[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=/i,
  },
  {
    id: 'svg-image-external',
    description: '<image xlink:href with http/https or javascript protocol',
    pattern: /<image[\s\S]{0,80}(?:xlink\s*:\s*)?href\s*=\s*["']?\s*(?:https?|javascript)\s*:/i,
  },
  {
    id: 'svg-style-javascript',
    description: 'style= attribute containing javascript: (e.g. background:url(javascript:...))',
    pattern: /style\s*=[\s\S]{0,60}javascript\s*:/i,
  },
];

/* harmony default export */ const svg = (SVG_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/shell.js
/**
 * SHELL context patterns.
 *
 * Detects shell injection vectors and path traversal patterns.
 * Designed for use when a string will be passed to a shell command,
 * used as a file path, or interpolated into OS-level operations.
 */

const SHELL_PATTERNS = [
  {
    id: 'shell-path-traversal-unix',
    description: 'Unix path traversal: ../  — climbing the directory tree',
    pattern: /\.\.\//,
  },
  {
    id: 'shell-path-traversal-windows',
    description: 'Windows path traversal: ..\\ — climbing the directory tree',
    pattern: /\.\.\\/,
  },
  {
    id: 'shell-path-traversal-encoded',
    description: 'URL-encoded path traversal: %2e%2e or %2f variants',
    pattern: /%2e%2e|%2f\.\.|\.\.%2f/i,
  },
  {
    id: 'shell-null-byte',
    description: 'Null byte injection: \\x00 or %00 — truncates strings in C-backed functions',
    pattern: /\x00|%00/,
  },
  {
    id: 'shell-semicolon',
    description: 'Semicolon command separator: cmd1; cmd2',
    pattern: /;/,
  },
  {
    id: 'shell-pipe',
    description: 'Pipe operator: cmd1 | cmd2',
    pattern: /\|/,
  },
  {
    id: 'shell-and-operator',
    description: 'AND operator: cmd1 && cmd2',
    pattern: /&&/,
  },
  {
    id: 'shell-or-operator',
    description: 'OR operator: cmd1 || cmd2',
    pattern: /\|\|/,
  },
  {
    id: 'shell-backtick',
    description: 'Backtick command substitution: `cmd`',
    pattern: /`/,
  },
  {
    id: 'shell-dollar-paren',
    description: 'Dollar-paren command substitution: $(cmd)',
    pattern: /\$\(/,
  },
  {
    id: 'shell-dollar-brace',
    description: 'Dollar-brace variable expansion: ${var} — can be abused for injection',
    pattern: /\$\{/,
  },
  {
    id: 'shell-redirect-out',
    description: 'Output redirection: cmd > file or cmd >> file',
    pattern: />{1,2}/,
  },
  {
    id: 'shell-redirect-in',
    description: 'Input redirection: cmd < file',
    pattern: /</,
  },
  {
    id: 'shell-newline-injection',
    description: 'Newline injection: \\n or \\r — can inject new shell commands',
    pattern: /[\n\r]/,
  },
  {
    id: 'shell-glob-star',
    description: 'Glob expansion: * or ? — can expand to unintended files',
    // Only flag when combined with path separators to reduce false positives
    pattern: /[/\\][*?]/,
  },
  {
    id: 'shell-absolute-root',
    description: 'Absolute root path injection: string starting with / or \\ (Windows UNC)',
    pattern: /^(?:\/|\\\\)/,
  },
  {
    id: 'shell-windows-drive',
    description: 'Windows drive letter path injection: C:\\ or D:/',
    pattern: /^[a-zA-Z]:[/\\]/,
  },
  {
    id: 'shell-curl-wget',
    description: 'curl/wget with URL or flags — can exfiltrate data or download payloads',
    // Require a URL scheme (http/https/ftp) or a flag (-) to reduce false positives
    // "curl is a tool" won't match; "curl http://..." or "curl -s ..." will
    pattern: /\b(?:curl|wget)\s+(?:https?:\/\/|ftp:\/\/|-)/i,
  },
];

/* harmony default export */ const shell = (SHELL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/redos.js
/**
 * REDOS context patterns.
 *
 * Detects strings that, if used as regular expressions, could cause
 * catastrophic backtracking (ReDoS — Regular Expression Denial of Service).
 *
 * These patterns detect the structural forms that lead to exponential or
 * polynomial backtracking in NFA-based regex engines (V8, PCRE, Java, etc.).
 *
 * Use this context when user-supplied strings will be compiled into RegExp objects.
 */

const REDOS_PATTERNS = [
  {
    id: 'redos-nested-quantifier-plus',
    description: 'Nested + quantifier inside a group with outer quantifier: (a+)+, (.+b)*, etc.',
    // Matches any group containing a + quantifier, with an outer * or + — catches (a+)+, (.+b)*, etc.
    pattern: /\([^)]*\+[^)]*\)[+*]/,
  },
  {
    id: 'redos-nested-quantifier-star',
    description: 'Nested * quantifier: (a*)* or (a*)+ — catastrophic backtracking',
    pattern: /\([^)]*\*[^)]*\)[*+]/,
  },
  {
    id: 'redos-nested-groups',
    description: 'Doubly nested quantified groups: ((a+)+) — guaranteed catastrophic',
    pattern: /\(\([^)]{0,40}\)[+*]\)[+*]/,
  },
  {
    id: 'redos-alternation-overlap',
    description: 'Overlapping alternation under quantifier: (a|a)+ — ambiguous NFA paths',
    // Detect repeated identical alternatives under a quantifier
    pattern: /\(([^|()]{1,20})\|(?:\1)(?:\|[^|()]{1,20}){0,5}\)[+*?]{1,2}/,
  },
  {
    id: 'redos-star-plus-concat',
    description: '(x*x)+ pattern — triggers super-linear backtracking',
    pattern: /\([^)]{0,10}\*[^)]{0,10}\)[+*]/,
  },
  {
    id: 'redos-dot-star-greedy',
    description: '(.*){n,} or (.+){n,} — repeated greedy dot quantifiers',
    pattern: /\(\.[*+]\)\{?\d/,
  },
  {
    id: 'redos-large-repetition',
    description: 'Very large fixed or range repetition count {1000,} or {1000,n} — denial of service via backtracking',
    // Matches { followed by 4+ digits (≥1000), then optional ,digits }
    pattern: /\{\d{4,}(?:,\d*)?\}/,
  },
  {
    id: 'redos-catastrophic-alternation',
    description: 'Long alternation with many similar branches — polynomial backtracking risk',
    // Heuristic: 10+ pipe-separated alternatives in a single group
    pattern: /\([^)]{0,200}(?:\|[^|)]{0,50}){9,}\)/,
  },
];

/* harmony default export */ const redos = (REDOS_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/nosql.js
/**
 * NOSQL context patterns.
 *
 * Detects injection vectors specific to NoSQL databases (primarily MongoDB)
 * and JavaScript-evaluated queries.
 *
 * Attack categories:
 *   1. MongoDB query operator injection: $where, $ne, $gt, $regex, $or, $and, etc.
 *      These operators, when injected into a JSON query object, can bypass
 *      authentication or exfiltrate data without knowing passwords.
 *
 *   2. JavaScript execution: $where clauses execute arbitrary JS server-side.
 *
 *   3. Prototype pollution: __proto__, constructor.prototype — can corrupt
 *      the prototype chain of all objects in the Node.js process.
 *
 * Pattern note: MongoDB operators appear as JSON keys. In JSON, keys are
 * quoted: {"$where": ...} so the pattern must allow an optional closing
 * quote between the operator name and the colon: /\$where["'\s]*:/
 */

// Shared suffix: optional closing quote/whitespace before the colon
// Handles: $op: (bare), "$op": (JSON), '$op': (single-quoted)
const SEP = /["'\s]*:/;
const sep = '["\'\\s]*:';

const NOSQL_PATTERNS = [
  // ─── MongoDB $ operator injection ────────────────────────────────────────
  {
    id: 'nosql-where-operator',
    description: '$where — executes arbitrary JavaScript server-side in MongoDB',
    pattern: new RegExp(`\\$where${sep}`, 'i'),
  },
  {
    id: 'nosql-ne-operator',
    description: '$ne — "not equal" operator used to bypass equality checks',
    pattern: new RegExp(`\\$ne${sep}`, 'i'),
  },
  {
    id: 'nosql-gt-operator',
    description: '$gt — "greater than" used to bypass password/value checks',
    pattern: new RegExp(`\\$gte?${sep}`, 'i'),
  },
  {
    id: 'nosql-lt-operator',
    description: '$lt / $lte — "less than" bypass variants',
    pattern: new RegExp(`\\$lte?${sep}`, 'i'),
  },
  {
    id: 'nosql-regex-operator',
    description: '$regex — can be used to extract data character by character (blind injection)',
    pattern: new RegExp(`\\$regex${sep}`, 'i'),
  },
  {
    id: 'nosql-or-operator',
    description: '$or — logical OR; used to create always-true conditions',
    pattern: new RegExp(`\\$or${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-and-operator',
    description: '$and — logical AND operator injection',
    pattern: new RegExp(`\\$and${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-nor-operator',
    description: '$nor — logical NOR operator injection',
    pattern: new RegExp(`\\$nor${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-exists-operator',
    description: '$exists — can enumerate fields to determine schema',
    pattern: new RegExp(`\\$exists${sep}`, 'i'),
  },
  {
    id: 'nosql-in-operator',
    description: '$in — matches any value in a list; can enumerate values',
    pattern: new RegExp(`\\$in${sep}\\s*\\[`, 'i'),
  },
  {
    id: 'nosql-expr-operator',
    description: '$expr — allows aggregation expressions in queries (MongoDB 3.6+)',
    pattern: new RegExp(`\\$expr${sep}`, 'i'),
  },
  {
    id: 'nosql-function-operator',
    description: '$function — executes arbitrary JavaScript in MongoDB 4.4+',
    pattern: new RegExp(`\\$function${sep}`, 'i'),
  },
  {
    id: 'nosql-accumulator-operator',
    description: '$accumulator — custom aggregation with arbitrary JS execution',
    pattern: new RegExp(`\\$accumulator${sep}`, 'i'),
  },
  // ─── Prototype pollution ─────────────────────────────────────────────────
  {
    id: 'nosql-proto-pollution',
    description: '__proto__ — prototype pollution via object key injection',
    pattern: /__proto__/,
  },
  {
    id: 'nosql-constructor-prototype',
    description: 'constructor.prototype — alternative prototype pollution vector (dot notation or JSON key)',
    // Matches dot-notation (obj.constructor.prototype) and JSON key adjacency
    // ("constructor": {"prototype": ...})
    pattern: /constructor[\s"':.,{\[]*prototype/i,
  },
  {
    id: 'nosql-proto-bracket',
    description: '["__proto__"] — bracket-notation prototype pollution',
    pattern: /\[["']__proto__["']\]/,
  },
];

/* harmony default export */ const nosql = (NOSQL_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/contexts/log.js
/**
 * LOG context patterns.
 *
 * Detects injection vectors that are dangerous when a string is written
 * to a log file, passed to a logging framework, or interpolated into
 * a log message that will be parsed or displayed.
 *
 * Attack categories:
 *   1. CRLF injection — injects fake log lines by embedding newlines
 *   2. Log4Shell (CVE-2021-44228) — ${jndi:...} triggers JNDI lookup in Log4j
 *   3. SSTI in log templates — {{...}}, #{...} trigger template evaluation
 *      if the log message is passed through a template engine
 *   4. Null byte injection — truncates log entries in some implementations
 *   5. ANSI escape injection — manipulates terminal output when logs are
 *      tailed in a terminal (colour codes, cursor movement, etc.)
 *
 * Note: Newline characters (\n, \r) will produce false positives for
 * multi-line legitimate values. Use this context only for single-line
 * log field values (usernames, IDs, request parameters, etc.).
 */

const LOG_PATTERNS = [
  // ─── CRLF / newline injection ─────────────────────────────────────────────
  {
    id: 'log-crlf-injection',
    description: 'CRLF injection: literal \\r or \\n embeds fake log lines',
    pattern: /[\r\n]/,
  },
  {
    id: 'log-url-encoded-crlf',
    description: 'URL-encoded CRLF: %0d, %0a, %0D, %0A — decoded by some log parsers',
    pattern: /%0[dDaA]/,
  },
  {
    id: 'log-unicode-newline',
    description: 'Unicode newline variants: U+2028 (line separator), U+2029 (paragraph separator)',
    pattern: /[\u2028\u2029]/,
  },

  // ─── Log4Shell / JNDI injection (CVE-2021-44228) ─────────────────────────
  {
    id: 'log-log4shell-jndi',
    description: 'Log4Shell: ${jndi:...} triggers remote code execution in Apache Log4j',
    pattern: /\$\{jndi\s*:/i,
  },
  {
    id: 'log-log4shell-obfuscated',
    description: 'Obfuscated Log4Shell: ${::-j}... lookup-bypass prefix used to evade WAF detection',
    // ${::- is the Log4j lookup-bypass escape sequence; presence alone is suspicious
    pattern: /\$\{::-/,
  },
  {
    id: 'log-log4j-lookup',
    description: 'Log4j lookup syntax: ${env:...}, ${sys:...}, ${ctx:...} — data exfiltration',
    pattern: /\$\{(?:env|sys|ctx|main|map|sd|web|docker|k8s|spring)\s*:/i,
  },

  // ─── Server-Side Template Injection (SSTI) in log messages ───────────────
  {
    id: 'log-ssti-double-brace',
    description: 'SSTI double-brace: {{expression}} — Jinja2, Twig, Handlebars, etc.',
    pattern: /\{\{[\s\S]{0,80}\}\}/,
  },
  {
    id: 'log-ssti-hash-brace',
    description: 'SSTI hash-brace: #{expression} — Thymeleaf, Velocity, Ruby ERB',
    pattern: /#\{[\s\S]{0,80}\}/,
  },
  {
    id: 'log-ssti-dollar-brace',
    description: 'SSTI/EL injection: ${expression with operators or method calls} — JSP EL, Freemarker, SpEL',
    // Require that the ${...} content looks like an expression, not a plain variable name.
    // Flags if the content contains: . ( * + operators, or known SSTI keywords.
    // This avoids flagging ${PATH}, ${HOME} etc. (plain shell variables).
    pattern: /\$\{[^}]*(?:\.|\(|\*|\+|\bclass\b|\bruntime\b|\bprocess\b|\bexec\b)[^}]{0,80}\}/i,
  },
  {
    id: 'log-ssti-percent-tag',
    description: 'SSTI ERB/ASP tag: <%= expression %> — Ruby ERB, ASP',
    pattern: /<%=[\s\S]{0,80}%>/,
  },

  // ─── Null byte ────────────────────────────────────────────────────────────
  {
    id: 'log-null-byte',
    description: 'Null byte: \\x00 or %00 — can truncate log entries in C-backed loggers',
    pattern: /\x00|%00/,
  },

  // ─── ANSI escape injection ────────────────────────────────────────────────
  {
    id: 'log-ansi-escape',
    description: 'ANSI escape sequence: ESC[ — can manipulate terminal output when logs are tailed',
    pattern: /\x1b\[/,
  },
];

/* harmony default export */ const log = (LOG_PATTERNS);

;// CONCATENATED MODULE: ./node_modules/is-unsafe/src/index.js
/**
 * is-unsafe v2
 *
 * Zero-dependency, DOM-free, pure predicate for detecting unsafe strings
 * across HTML, XML, SVG, SQL, SQL-STRICT, SHELL, REDOS, NOSQL, and LOG contexts.
 *
 * v2 change: contexts are imported as named pattern arrays rather than resolved
 * via a string-keyed registry. This makes each context independently
 * tree-shakeable — bundlers can drop any context you never import.
 *
 * @module is-unsafe
 */

// ─── Context pattern arrays (named exports) ────────────────────────────────
// Import only the ones you need. Each is independently tree-shakeable.










// SQL-STRICT needs a quoted identifier because of the hyphen



// Markup contexts are also matched against an entity-decoded copy of the input,
// because browsers decode HTML character references before interpreting a URL
// scheme (e.g. javascript&#58;… is a javascript: URL).


// ─── VALID_CONTEXTS convenience re-export ─────────────────────────────────
// Importing this pulls in ALL contexts. Use it only when you need all of them
// (e.g. for validation UI, tooling, or exhaustive audits).
// If you only need a subset, import the named contexts directly instead.










// ─── Attach labels to named contexts ──────────────────────────────────────
// Each built-in PatternList carries its canonical name so matchList can read
// list.label directly — no registry lookup needed at match time.
// Custom PatternLists default to 'CUSTOM' unless the caller sets list.label.

html.label       = 'HTML';
xml.label        = 'XML';
svg.label        = 'SVG';

// Markup contexts: also test an entity-decoded copy (see util/decode-entities.js).
// Non-markup contexts (SQL, SHELL, LOG, …) are matched byte-for-byte as supplied.
html.decodeEntities = true;
xml.decodeEntities  = true;
svg.decodeEntities  = true;
sql.label        = 'SQL';
sql_strict.label = 'SQL-STRICT';
shell.label      = 'SHELL';
redos.label      = 'REDOS';
nosql.label      = 'NOSQL';
log.label        = 'LOG';

const VALID_CONTEXTS = Object.freeze({
  HTML: html,
  XML: xml,
  SVG: svg,
  SQL: sql,
  'SQL-STRICT': sql_strict,
  SHELL: shell,
  REDOS: redos,
  NOSQL: nosql,
  LOG: log,
});

// ─── Types ────────────────────────────────────────────────────────────────

/**
 * @typedef {{ id: string, description: string, pattern: RegExp }} Rule
 */

/**
 * @typedef {Rule[]} PatternList
 */

/**
 * @typedef {Object} MatchResult
 * @property {string} context     - Label identifying which context matched ('HTML', 'CUSTOM', etc.)
 * @property {string} id          - Rule identifier
 * @property {string} description - Human-readable description of what was matched
 * @property {RegExp} pattern     - The pattern that matched
 */

// ─── Internal helpers ──────────────────────────────────────────────────────

/**
 * @param {unknown} value
 */
function assertString(value) {
  if (typeof value !== 'string') {
    throw new TypeError(
      `is-unsafe: first argument must be a string, got ${typeof value}`
    );
  }
}

/**
 * @param {unknown} context
 */
function assertContext(context) {
  if (context instanceof RegExp) return;

  if (Array.isArray(context)) {
    if (context.length === 0) {
      throw new TypeError('is-unsafe: context must not be an empty array');
    }
    // Detect array-of-arrays vs flat pattern list
    if (Array.isArray(context[0])) {
      // Array of PatternLists
      for (const list of context) {
        if (!Array.isArray(list) || list.length === 0) {
          throw new TypeError(
            'is-unsafe: each context in the array must be a non-empty pattern array (PatternList)'
          );
        }
      }
    }
    // else: flat PatternList — trust it, no deep validation needed
    return;
  }

  throw new TypeError(
    `is-unsafe: second argument must be a PatternList (e.g. HTML), ` +
    `an array of PatternLists (e.g. [HTML, XML]), or a RegExp. Got: ${typeof context}`
  );
}

/**
 * Normalise any valid context arg into an array of PatternLists.
 *
 * @param {Rule[]|Rule[][]|RegExp} context
 * @returns {{ lists: Rule[][]|null, regex: RegExp|null }}
 */
function normalise(context) {
  if (context instanceof RegExp) return { lists: null, regex: context };
  // Distinguish PatternList (array of rule objects) from array of PatternLists
  if (Array.isArray(context[0])) return { lists: context, regex: null };
  return { lists: [context], regex: null };
}

/**
 * For markup contexts, return an entity-decoded copy of `value` to test
 * alongside the raw input, or null when there is nothing extra to test.
 *
 * @param {string} value
 * @param {Rule[]} list
 * @returns {string|null}
 */
function decodedCopy(value, list) {
  if (!list.decodeEntities) return null;
  const decoded = decodeEntities(value);
  return decoded === value ? null : decoded;
}

/**
 * Test value against a single PatternList. Returns the first MatchResult or null.
 *
 * @param {string} value
 * @param {Rule[]} list
 * @returns {MatchResult|null}
 */
function matchList(value, list) {
  const label = list.label ?? 'CUSTOM';
  const decoded = decodedCopy(value, list);
  for (const rule of list) {
    if (rule.pattern.test(value) || (decoded !== null && rule.pattern.test(decoded))) {
      return { context: label, id: rule.id, description: rule.description, pattern: rule.pattern };
    }
  }
  return null;
}

// ─── Public API ───────────────────────────────────────────────────────────

/**
 * Returns `true` if `value` is unsafe in the given context(s), `false` otherwise.
 *
 * @param {string} value - The string to test
 * @param {PatternList | PatternList[] | RegExp} context
 *   - A PatternList imported from is-unsafe (e.g. `HTML`, `XML`)
 *   - An array of PatternLists — returns true if unsafe in **any** of them
 *   - A custom RegExp — returns true if the pattern matches
 * @returns {boolean}
 *
 * @example
 * import { isUnsafe, HTML, SQL } from 'is-unsafe';
 *
 * isUnsafe('<script>alert(1)</script>', HTML)       // true
 * isUnsafe('hello world', HTML)                     // false
 * isUnsafe('value', [HTML, SQL])                    // false
 * isUnsafe('value', /my-pattern/i)                  // false
 */
function isUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);

  if (regex) return regex.test(value);

  for (const list of lists) {
    if (matchList(value, list) !== null) return true;
  }
  return false;
}

/**
 * Like `isUnsafe`, but returns the first `MatchResult` describing **why**
 * the value was flagged, or `null` if it is safe.
 *
 * @param {string} value
 * @param {PatternList | PatternList[] | RegExp} context
 * @returns {MatchResult|null}
 *
 * @example
 * import { whyUnsafe, HTML } from 'is-unsafe';
 *
 * whyUnsafe('<script>alert(1)</script>', HTML)
 * // { context: 'HTML', id: 'html-script-open', description: '...', pattern: /.../ }
 */
function whyUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);

  if (regex) {
    return regex.test(value)
      ? { context: 'CUSTOM', id: 'custom-regex', description: 'Matched caller-supplied pattern', pattern: regex }
      : null;
  }

  for (const list of lists) {
    const result = matchList(value, list);
    if (result !== null) return result;
  }
  return null;
}

/**
 * Returns **all** matching rules across the given context(s), or an empty
 * array if the value is safe. Useful for comprehensive auditing.
 *
 * @param {string} value
 * @param {PatternList | PatternList[] | RegExp} context
 * @returns {MatchResult[]}
 */
function allUnsafe(value, context) {
  assertString(value);
  assertContext(context);

  const { lists, regex } = normalise(context);
  const results = [];

  if (regex) {
    if (regex.test(value)) {
      results.push({ context: 'CUSTOM', id: 'custom-regex', description: 'Matched caller-supplied pattern', pattern: regex });
    }
    return results;
  }

  for (const list of lists) {
    const label = list.label ?? 'CUSTOM';
    const decoded = decodedCopy(value, list);
    for (const rule of list) {
      if (rule.pattern.test(value) || (decoded !== null && rule.pattern.test(decoded))) {
        results.push({ context: label, id: rule.id, description: rule.description, pattern: rule.pattern });
      }
    }
  }

  return results;
}


/* harmony default export */ const src = ((/* unused pure expression or super */ null && (isUnsafe)));

;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/OrderedObjParser.js

///@ts-check












// const regx =
//   '<((!\\[CDATA\\[([\\s\\S]*?)(]]>))|((NAME:)?(NAME))([^>]*)>|((\\/)(NAME)\\s*>))([^<]*)'
//   .replace(/NAME/g, util.nameRegexp);

//const tagsRegx = new RegExp("<(\\/?[\\w:\\-\._]+)([^>]*)>(\\s*"+cdataRegx+")*([^<]+)?","g");
//const tagsRegx = new RegExp("<(\\/?)((\\w*:)?([\\w:\\-\._]+))([^>]*)>([^<]*)("+cdataRegx+"([^<]*))*([^<]+)?","g");

// Helper functions for attribute and namespace handling

/**
 * Extract raw attributes (without prefix) from prefixed attribute map
 * @param {object} prefixedAttrs - Attributes with prefix from buildAttributesMap
 * @param {object} options - Parser options containing attributeNamePrefix
 * @returns {object} Raw attributes for matcher
 */
function extractRawAttributes(prefixedAttrs, options) {
  if (!prefixedAttrs) return {};

  // Handle attributesGroupName option
  const attrs = options.attributesGroupName
    ? prefixedAttrs[options.attributesGroupName]
    : prefixedAttrs;

  if (!attrs) return {};

  const rawAttrs = {};
  for (const key in attrs) {
    // Remove the attribute prefix to get raw name
    if (key.startsWith(options.attributeNamePrefix)) {
      const rawName = key.substring(options.attributeNamePrefix.length);
      rawAttrs[rawName] = attrs[key];
    } else {
      // Attribute without prefix (shouldn't normally happen, but be safe)
      rawAttrs[key] = attrs[key];
    }
  }
  return rawAttrs;
}

/**
 * Extract namespace from raw tag name
 * @param {string} rawTagName - Tag name possibly with namespace (e.g., "soap:Envelope")
 * @returns {string|undefined} Namespace or undefined
 */
function extractNamespace(rawTagName) {
  if (!rawTagName || typeof rawTagName !== 'string') return undefined;

  const colonIndex = rawTagName.indexOf(':');
  if (colonIndex !== -1 && colonIndex > 0) {
    const ns = rawTagName.substring(0, colonIndex);
    // Don't treat xmlns as a namespace
    if (ns !== 'xmlns') {
      return ns;
    }
  }
  return undefined;
}

class OrderedObjParser {
  constructor(options, externalEntities) {
    this.options = options;
    this.currentNode = null;
    this.tagsNodeStack = [];
    this.parseXml = parseXml;
    this.parseTextData = parseTextData;
    this.resolveNameSpace = resolveNameSpace;
    this.buildAttributesMap = buildAttributesMap;
    this.isItStopNode = isItStopNode;
    this.replaceEntitiesValue = replaceEntitiesValue;
    this.readStopNodeData = readStopNodeData;
    this.saveTextToParentTag = saveTextToParentTag;
    this.addChild = addChild;
    this.ignoreAttributesFn = getIgnoreAttributesFn(this.options.ignoreAttributes)
    this.entityExpansionCount = 0;
    this.currentExpandedLength = 0;
    this.doctypefound = false;
    let namedEntities = { ...XML };
    if (this.options.entityDecoder) {
      this.entityDecoder = this.options.entityDecoder
    } else {
      if (typeof this.options.htmlEntities === "object") namedEntities = this.options.htmlEntities;
      else if (this.options.htmlEntities === true) namedEntities = { ...COMMON_HTML, ...CURRENCY };
      this.entityDecoder = new EntityDecoder({
        namedEntities: { ...namedEntities, ...externalEntities },
        numericAllowed: this.options.htmlEntities,
        limit: {
          maxTotalExpansions: this.options.processEntities.maxTotalExpansions,
          maxExpandedLength: this.options.processEntities.maxExpandedLength,
          applyLimitsTo: this.options.processEntities.appliesTo,
        },
        // onExternalEntity: (name, value) => isUnsafe(value) ? 'block' : 'allow',
        onInputEntity: (name, value) =>
          //TODO: VALID_CONTEXTS.HTML should be set only if this.options.htmlEntities
          isUnsafe(value, [html, xml]) ? ENTITY_ACTION.BLOCK : ENTITY_ACTION.ALLOW,

        //postCheck: resolved => resolved
      });
    }

    // Initialize path matcher for path-expression-matcher
    this.matcher = new Matcher_Matcher();
    this.readonlyMatcher = this.matcher.readOnly();

    // Flag to track if current node is a stop node (optimization)
    this.isCurrentNodeStopNode = false;

    // Pre-compile stopNodes expressions
    this.stopNodeExpressionsSet = new ExpressionSet();
    const stopNodesOpts = this.options.stopNodes;
    if (stopNodesOpts && stopNodesOpts.length > 0) {
      for (let i = 0; i < stopNodesOpts.length; i++) {
        const stopNodeExp = stopNodesOpts[i];
        if (typeof stopNodeExp === 'string') {
          // Convert string to Expression object
          this.stopNodeExpressionsSet.add(new Expression(stopNodeExp));
        } else if (stopNodeExp instanceof Expression) {
          // Already an Expression object
          this.stopNodeExpressionsSet.add(stopNodeExp);
        }
      }
      this.stopNodeExpressionsSet.seal();
    }
  }

}


/**
 * @param {string} val
 * @param {string} tagName
 * @param {string|Matcher} jPath - jPath string or Matcher instance based on options.jPath
 * @param {boolean} dontTrim
 * @param {boolean} hasAttributes
 * @param {boolean} isLeafNode
 * @param {boolean} escapeEntities
 */
function parseTextData(val, tagName, jPath, dontTrim, hasAttributes, isLeafNode, escapeEntities) {
  const options = this.options;
  if (val !== undefined) {
    if (options.trimValues && !dontTrim) {
      val = val.trim();
    }
    if (val.length > 0) {
      if (!escapeEntities) val = this.replaceEntitiesValue(val, tagName, jPath);

      // Pass jPath string or matcher based on options.jPath setting
      const jPathOrMatcher = options.jPath ? jPath.toString() : jPath;
      const newval = options.tagValueProcessor(tagName, val, jPathOrMatcher, hasAttributes, isLeafNode);
      if (newval === null || newval === undefined) {
        //don't parse
        return val;
      } else if (typeof newval !== typeof val || newval !== val) {
        //overwrite
        return newval;
      } else if (options.trimValues) {
        return parseValue(val, options.parseTagValue, options.numberParseOptions);
      } else {
        const trimmedVal = val.trim();
        if (trimmedVal === val) {
          return parseValue(val, options.parseTagValue, options.numberParseOptions);
        } else {
          return val;
        }
      }
    }
  }
}

function resolveNameSpace(tagname) {
  if (this.options.removeNSPrefix) {
    const tags = tagname.split(':');
    const prefix = tagname.charAt(0) === '/' ? '/' : '';
    if (tags[0] === 'xmlns') {
      return '';
    }
    if (tags.length === 2) {
      tagname = prefix + tags[1];
    }
  }
  return tagname;
}

//TODO: change regex to capture NS
//const attrsRegx = new RegExp("([\\w\\-\\.\\:]+)\\s*=\\s*(['\"])((.|\n)*?)\\2","gm");
// The value is matched with a negated class per quote type rather than a lazy `[\s\S]*?` up to a
// backreference, which is much slower on long values (SVG paths, data URIs)
const attrsRegx = /([^\s=]+)\s*(=\s*(?:"([^"]*)"|'([^']*)'))?/gm;

// value inside double quotes, or inside single quotes, or undefined when there is no value
function attrValue(match) {
  return match[3] !== undefined ? match[3] : match[4];
}

function buildAttributesMap(attrStr, jPath, tagName, force = false) {
  const options = this.options;
  if (force === true || (options.ignoreAttributes !== true && typeof attrStr === 'string')) {
    // attrStr = attrStr.replace(/\r?\n/g, ' ');
    //attrStr = attrStr || attrStr.trim();

    const matches = getAllMatches(attrStr, attrsRegx);
    const len = matches.length; //don't make it inline
    const attrs = {};

    // Pre-process values once: trim + entity replacement
    // Reused in both matcher update and second pass
    const processedVals = new Array(len);
    let hasRawAttrs = false;
    const rawAttrsForMatcher = {};

    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);
      const oldVal = attrValue(matches[i]);

      if (attrName.length && oldVal !== undefined) {
        let val = oldVal;
        if (options.trimValues) val = val.trim();
        val = this.replaceEntitiesValue(val, tagName, this.readonlyMatcher);
        processedVals[i] = val;

        rawAttrsForMatcher[attrName] = val;
        hasRawAttrs = true;
      }
    }

    // Update matcher ONCE before second pass, if applicable
    if (hasRawAttrs && typeof jPath === 'object' && jPath.updateCurrent) {
      jPath.updateCurrent(rawAttrsForMatcher);
    }

    // Hoist toString() once — path doesn't change during attribute processing
    const jPathStr = options.jPath ? jPath.toString() : this.readonlyMatcher;

    // Second pass: apply processors, build final attrs
    let hasAttrs = false;
    for (let i = 0; i < len; i++) {
      const attrName = this.resolveNameSpace(matches[i][1]);

      if (this.ignoreAttributesFn(attrName, jPathStr)) continue;

      let aName = options.attributeNamePrefix + attrName;

      if (attrName.length) {
        if (options.transformAttributeName) {
          aName = options.transformAttributeName(aName);
        }
        aName = sanitizeName(aName, options);

        if (attrValue(matches[i]) !== undefined) {
          // Reuse already-processed value — no double entity replacement
          const oldVal = processedVals[i];

          const newVal = options.attributeValueProcessor(attrName, oldVal, jPathStr);
          if (newVal === null || newVal === undefined) {
            attrs[aName] = oldVal;
          } else if (typeof newVal !== typeof oldVal || newVal !== oldVal) {
            attrs[aName] = newVal;
          } else {
            attrs[aName] = parseValue(oldVal, options.parseAttributeValue, options.numberParseOptions);
          }
          hasAttrs = true;
        } else if (options.allowBooleanAttributes) {
          attrs[aName] = true;
          hasAttrs = true;
        }
      }
    }

    if (!hasAttrs) return;

    if (options.attributesGroupName && !options.preserveOrder) {
      const attrCollection = {};
      attrCollection[options.attributesGroupName] = attrs;
      return attrCollection;
    }
    return attrs;
  }
}
const parseXml = function (xmlData) {
  const options = this.options;
  const crlfPositions = options.captureMetaData ? [] : undefined;
  xmlData = xmlData.replace(/\r\n?/g, options.captureMetaData ? (newline, index) => {
    if (newline.length === 2) {
      // Store the position after earlier CRLF pairs have been normalized.
      crlfPositions.push(index - crlfPositions.length);
    }
    return "\n";
  } : "\n");
  const xmlObj = new XmlNode('!xml');
  let currentNode = xmlObj;
  let textData = "";

  // Reset matcher for new document
  this.matcher.reset();
  this.entityDecoder.reset();

  // Reset entity expansion counters for this document
  this.entityExpansionCount = 0;
  this.currentExpandedLength = 0;
  this.doctypefound = false;
  const docTypeReader = new DocTypeReader(options.processEntities);
  const xmlLen = xmlData.length;
  for (let i = 0; i < xmlLen; i++) {//for each char in XML data
    const ch = xmlData[i];
    if (ch === '<') {
      // const nextIndex = i+1;
      // const _2ndChar = xmlData[nextIndex];
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {//Closing Tag '/'
        const closeIndex = findClosingIndex(xmlData, ">", i, "Closing Tag is not closed.")
        let tagName = xmlData.substring(i + 2, closeIndex).trim();

        if (options.removeNSPrefix) {
          const colonIndex = tagName.indexOf(":");
          if (colonIndex !== -1) {
            tagName = tagName.substr(colonIndex + 1);
          }
        }

        tagName = transformTagName(options.transformTagName, tagName, "", options).tagName;

        if (currentNode) {
          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        }

        //check if last tag of nested tag was unpaired tag
        const lastTagName = this.matcher.getCurrentTag();
        if (tagName && options.unpairedTagsSet.has(tagName)) {
          throw new Error(`Unpaired tag can not be used as closing tag: </${tagName}>`);
        }
        if (lastTagName && options.unpairedTagsSet.has(lastTagName)) {
          // Pop the unpaired tag
          this.matcher.pop();
          this.tagsNodeStack.pop();
        }
        // Pop the closing tag
        this.matcher.pop();
        this.isCurrentNodeStopNode = false; // Reset flag when closing tag

        //a closing tag with no matching opening tag leaves the stack empty
        currentNode = this.tagsNodeStack.pop() || xmlObj;//avoid recursion, set the parent tag scope

        if (options.captureMetaData && currentNode) {
          currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
        }
        textData = "";
        i = closeIndex;
      } else if (c1 === 63) { //'?'

        let tagData = readTagExp(xmlData, i, false, "?>");
        if (!tagData) throw new Error("Pi Tag is not closed.");

        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);
        const attsMap = this.buildAttributesMap(tagData.tagExp, this.matcher, tagData.tagName, true);
        if (attsMap) {
          const ver = attsMap[this.options.attributeNamePrefix + "version"];
          this.entityDecoder.setXmlVersion(Number(ver) || 1.0);
          docTypeReader.setXmlVersion(Number(ver) || 1.0);
        }
        if ((options.ignoreDeclaration && tagData.tagName === "?xml") || options.ignorePiTags) {
          //do nothing
        } else {

          const childNode = new XmlNode(tagData.tagName);
          childNode.add(options.textNodeName, "");

          if (tagData.tagName !== tagData.tagExp && tagData.attrExpPresent && options.ignoreAttributes !== true) {
            childNode[":@"] = attsMap
          }
          const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

          if (options.captureMetaData) {
            // closeIndex points at '?' of the closing '?>'
            currentNode.addEndIndex(getOriginalIndex(tagData.closeIndex + 2, crlfPositions));
          }
        }


        i = tagData.closeIndex + 1;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 45
        && xmlData.charCodeAt(i + 3) === 45) { //'!--'
        const endIndex = findClosingIndex(xmlData, "-->", i + 4, "Comment is not closed.")
        if (options.commentPropName) {
          const comment = xmlData.substring(i + 4, endIndex - 2);

          textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);

          currentNode.add(options.commentPropName, [{ [options.textNodeName]: comment }]);
        }
        i = endIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 68) { //'!D'
        if (this.doctypefound) throw new Error("Multiple DOCTYPE declarations found.");
        this.doctypefound = true;
        const result = docTypeReader.readDocType(xmlData, i);
        this.entityDecoder.addInputEntities(result.entities);
        i = result.i;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 91) { // '!['
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "CDATA is not closed.") - 2;
        const tagExp = xmlData.substring(i + 9, closeIndex);

        textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher);

        let val = this.parseTextData(tagExp, currentNode.tagname, this.readonlyMatcher, true, false, true, true);
        if (val == undefined) val = "";

        //cdata should be set even if it is 0 length string
        if (options.cdataPropName) {
          currentNode.add(options.cdataPropName, [{ [options.textNodeName]: tagExp }]);
        } else {
          currentNode.add(options.textNodeName, val);
        }

        i = closeIndex + 2;
      } else {//Opening tag
        let result = readTagExp(xmlData, i, options.removeNSPrefix);

        // Safety check: readTagExp can return undefined
        if (!result) {
          // Log context for debugging
          const context = xmlData.substring(Math.max(0, i - 50), Math.min(xmlLen, i + 50));
          throw new Error(`readTagExp returned undefined at position ${i}. Context: "${context}"`);
        }

        let tagName = result.tagName;
        const rawTagName = result.rawTagName;
        let tagExp = result.tagExp;
        let attrExpPresent = result.attrExpPresent;
        let closeIndex = result.closeIndex;

        ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));

        if (options.strictReservedNames &&
          (tagName === options.commentPropName
            || tagName === options.cdataPropName
            || tagName === options.textNodeName
            || tagName === options.attributesGroupName
          )) {
          throw new Error(`Invalid tag name: ${tagName}`);
        }

        //save text as child node
        if (currentNode && textData) {
          if (currentNode.tagname !== '!xml') {
            //when nested tag is found
            textData = this.saveTextToParentTag(textData, currentNode, this.readonlyMatcher, false);
          }
        }

        //check if last tag was unpaired tag
        const lastTag = currentNode;
        if (lastTag && options.unpairedTagsSet.has(lastTag.tagname)) {
          currentNode = this.tagsNodeStack.pop();
          this.matcher.pop();
        }

        // Clean up self-closing syntax BEFORE processing attributes
        // This is where tagExp gets the trailing / removed
        let isSelfClosing = false;
        if (tagExp.length > 0 && tagExp.lastIndexOf("/") === tagExp.length - 1) {
          isSelfClosing = true;
          if (tagName[tagName.length - 1] === "/") {
            tagName = tagName.substr(0, tagName.length - 1);
            tagExp = tagName;
          } else {
            tagExp = tagExp.substr(0, tagExp.length - 1);
          }

          // Re-check attrExpPresent after cleaning
          attrExpPresent = (tagName !== tagExp);
        }

        // Now process attributes with CLEAN tagExp (no trailing /)
        let prefixedAttrs = null;
        let rawAttrs = {};
        let namespace = undefined;

        // Extract namespace from rawTagName
        namespace = extractNamespace(rawTagName);

        // Push tag to matcher FIRST (with empty attrs for now) so callbacks see correct path
        if (tagName !== xmlObj.tagname) {
          this.matcher.push(tagName, {}, namespace);
        }

        // Now build attributes - callbacks will see correct matcher state
        if (tagName !== tagExp && attrExpPresent) {
          // Build attributes (returns prefixed attributes for the tree)
          // Note: buildAttributesMap now internally updates the matcher with raw attributes
          prefixedAttrs = this.buildAttributesMap(tagExp, this.matcher, tagName);

          if (prefixedAttrs) {
            // Extract raw attributes (without prefix) for our use
            //TODO: seems a performance overhead
            rawAttrs = extractRawAttributes(prefixedAttrs, options);
          }
        }

        // Now check if this is a stop node (after attributes are set)
        if (tagName !== xmlObj.tagname) {
          this.isCurrentNodeStopNode = this.isItStopNode();
        }

        const startIndex = options.captureMetaData ? getOriginalIndex(i, crlfPositions) : i;
        if (this.isCurrentNodeStopNode) {
          let tagContent = "";

          // For self-closing tags, content is empty
          if (isSelfClosing) {
            i = result.closeIndex;
          }
          //unpaired tag
          else if (options.unpairedTagsSet.has(tagName)) {
            i = result.closeIndex;
          }
          //normal tag
          else {
            //read until closing tag is found
            const result = this.readStopNodeData(xmlData, rawTagName, closeIndex + 1);
            if (!result) throw new Error(`Unexpected end of ${rawTagName}`);
            i = result.i;
            tagContent = result.tagContent;
          }

          const childNode = new XmlNode(tagName);

          if (prefixedAttrs) {
            childNode[":@"] = prefixedAttrs;
          }

          // For stop nodes, store raw content as-is without any processing
          childNode.add(options.textNodeName, tagContent);

          this.matcher.pop(); // Pop the stop node tag
          this.isCurrentNodeStopNode = false; // Reset flag

          this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

          if (options.captureMetaData) {
            currentNode.addEndIndex(getOriginalIndex(i + 1, crlfPositions));
          }
        } else {
          //selfClosing tag
          if (isSelfClosing) {
            ({ tagName, tagExp } = transformTagName(options.transformTagName, tagName, tagExp, options));

            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(closeIndex + 1, crlfPositions));
            }
            this.matcher.pop(); // Pop self-closing tag
            this.isCurrentNodeStopNode = false; // Reset flag
          }
          else if (options.unpairedTagsSet.has(tagName)) {//unpaired tag
            const childNode = new XmlNode(tagName);
            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);

            if (options.captureMetaData) {
              currentNode.addEndIndex(getOriginalIndex(result.closeIndex + 1, crlfPositions));
            }
            this.matcher.pop(); // Pop unpaired tag
            this.isCurrentNodeStopNode = false; // Reset flag
            i = result.closeIndex;
            // Continue to next iteration without changing currentNode
            continue;
          }
          //opening tag
          else {
            const childNode = new XmlNode(tagName);
            if (this.tagsNodeStack.length > options.maxNestedTags) {
              throw new Error("Maximum nested tags exceeded");
            }
            this.tagsNodeStack.push(currentNode);

            if (prefixedAttrs) {
              childNode[":@"] = prefixedAttrs;
            }
            this.addChild(currentNode, childNode, this.readonlyMatcher, startIndex);
            currentNode = childNode;
          }
          textData = "";
          i = closeIndex;
        }
      }
    } else {
      textData += xmlData[i];
    }
  }
  return xmlObj.child;
}

function getOriginalIndex(index, crlfPositions) {
  let low = 0;
  let high = crlfPositions.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (crlfPositions[middle] < index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}

function addChild(currentNode, childNode, matcher, startIndex) {
  // unset startIndex if not requested
  if (!this.options.captureMetaData) startIndex = undefined;

  // Pass jPath string or matcher based on options.jPath setting
  const jPathOrMatcher = this.options.jPath ? matcher.toString() : matcher;
  const result = this.options.updateTag(childNode.tagname, jPathOrMatcher, childNode[":@"])
  if (result === false) {
    //do nothing
  } else if (typeof result === "string") {
    childNode.tagname = result
    currentNode.addChild(childNode, startIndex);
  } else {
    currentNode.addChild(childNode, startIndex);
  }
}

/**
 * @param {object} val - Entity object with regex and val properties
 * @param {string} tagName - Tag name
 * @param {string|Matcher} jPath - jPath string or Matcher instance based on options.jPath
 */
function replaceEntitiesValue(val, tagName, jPath) {
  const entityConfig = this.options.processEntities;

  if (!entityConfig || !entityConfig.enabled) {
    return val;
  }

  // Check if tag is allowed to contain entities
  if (entityConfig.allowedTags) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    const allowed = Array.isArray(entityConfig.allowedTags)
      ? entityConfig.allowedTags.includes(tagName)
      : entityConfig.allowedTags(tagName, jPathOrMatcher);

    if (!allowed) {
      return val;
    }
  }

  // Apply custom tag filter if provided
  if (entityConfig.tagFilter) {
    const jPathOrMatcher = this.options.jPath ? jPath.toString() : jPath;
    if (!entityConfig.tagFilter(tagName, jPathOrMatcher)) {
      return val; // Skip based on custom filter
    }
  }

  return this.entityDecoder.decode(val);
}


function saveTextToParentTag(textData, parentNode, matcher, isLeafNode) {
  if (textData) { //store previously collected data as textNode
    if (isLeafNode === undefined) isLeafNode = parentNode.child.length === 0

    textData = this.parseTextData(textData,
      parentNode.tagname,
      matcher,
      false,
      parentNode[":@"] ? Object.keys(parentNode[":@"]).length !== 0 : false,
      isLeafNode);

    if (textData !== undefined && textData !== "")
      parentNode.add(this.options.textNodeName, textData);
    textData = "";
  }
  return textData;
}

/**
 * @param {Array<Expression>} stopNodeExpressions - Array of compiled Expression objects
 * @param {Matcher} matcher - Current path matcher
 */
function isItStopNode() {
  if (this.stopNodeExpressionsSet.size === 0) return false;

  return this.matcher.matchesAny(this.stopNodeExpressionsSet);
}

/**
 * Returns the tag Expression and where it is ending handling single-double quotes situation
 * @param {string} xmlData 
 * @param {number} i starting index
 * @returns 
 */
function tagExpWithClosingIndex(xmlData, i, closingChar = ">") {
  //TODO: ignore boolean attributes in tag expression
  //TODO: if ignore attributes, dont read full attribute expression but the end. But read for xml declaration
  const len = xmlData.length;
  const closeCode0 = closingChar.charCodeAt(0);
  const closeCode1 = closingChar.length > 1 ? closingChar.charCodeAt(1) : -1;

  let result = '';
  let segmentStart = i;

  for (let index = i; index < len; index++) {
    const code = xmlData.charCodeAt(index);

    if (code === 34 || code === 39) { // " or '
      // Skip the quoted value in one step: nothing inside it can close the tag
      index = xmlData.indexOf(xmlData[index], index + 1);
      if (index === -1) return;
    } else if (code === closeCode0) {
      if (closeCode1 !== -1) {
        if (xmlData.charCodeAt(index + 1) === closeCode1) {
          result += xmlData.substring(segmentStart, index);
          return { data: result, index };
        }
      } else {
        result += xmlData.substring(segmentStart, index);
        return { data: result, index };
      }
    } else if (code === 9) { // \t - only replace with space outside attribute values
      // Flush accumulated segment, add space, start new segment
      result += xmlData.substring(segmentStart, index) + ' ';
      segmentStart = index + 1;
    }
  }
}

function findClosingIndex(xmlData, str, i, errMsg) {
  const closingIndex = xmlData.indexOf(str, i);
  if (closingIndex === -1) {
    throw new Error(errMsg)
  } else {
    return closingIndex + str.length - 1;
  }
}

function findClosingChar(xmlData, char, i, errMsg) {
  const closingIndex = xmlData.indexOf(char, i);
  if (closingIndex === -1) throw new Error(errMsg);
  return closingIndex; // no offset needed
}

function readTagExp(xmlData, i, removeNSPrefix, closingChar = ">") {
  const result = tagExpWithClosingIndex(xmlData, i + 1, closingChar);
  if (!result) return;
  let tagExp = result.data;
  const closeIndex = result.index;
  const separatorIndex = tagExp.search(/\s/);
  let tagName = tagExp;
  let attrExpPresent = true;
  if (separatorIndex !== -1) {//separate tag name and attributes expression
    tagName = tagExp.substring(0, separatorIndex);
    tagExp = tagExp.substring(separatorIndex + 1).trimStart();
  }

  const rawTagName = tagName;
  if (removeNSPrefix) {
    const colonIndex = tagName.indexOf(":");
    if (colonIndex !== -1) {
      tagName = tagName.substr(colonIndex + 1);
      attrExpPresent = tagName !== result.data.substr(colonIndex + 1);
    }
  }

  return {
    tagName: tagName,
    tagExp: tagExp,
    closeIndex: closeIndex,
    attrExpPresent: attrExpPresent,
    rawTagName: rawTagName,
  }
}
/**
 * find paired tag for a stop node
 * @param {string} xmlData 
 * @param {string} tagName 
 * @param {number} i 
 */
function readStopNodeData(xmlData, tagName, i) {
  const startIndex = i;
  // Starting at 1 since we already have an open tag
  let openTagCount = 1;
  let lenient = false; // set once a quote-aware tag scan fails
  let nextGt = -1; // cached index of the next '>'

  const xmllen = xmlData.length;
  for (; i < xmllen; i++) {
    if (xmlData[i] === "<") {
      const c1 = xmlData.charCodeAt(i + 1);
      if (c1 === 47) {//close tag '/'
        const closeIndex = findClosingChar(xmlData, ">", i, `${tagName} is not closed`);
        let closeTagName = xmlData.substring(i + 2, closeIndex).trim();
        if (closeTagName === tagName) {
          openTagCount--;
          if (openTagCount === 0) {
            return {
              tagContent: xmlData.substring(startIndex, i),
              i: closeIndex
            }
          }
        }
        i = closeIndex;
      } else if (c1 === 63) { //?
        const closeIndex = findClosingIndex(xmlData, "?>", i + 1, "StopNode is not closed.")
        i = closeIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 45
        && xmlData.charCodeAt(i + 3) === 45) { // '!--'
        const closeIndex = findClosingIndex(xmlData, "-->", i + 3, "StopNode is not closed.")
        i = closeIndex;
      } else if (c1 === 33
        && xmlData.charCodeAt(i + 2) === 91) { // '!['
        const closeIndex = findClosingIndex(xmlData, "]]>", i, "StopNode is not closed.") - 2;
        i = closeIndex;
      } else {
        const tagData = lenient ? undefined : readTagExp(xmlData, i, false);

        if (tagData) {
          const openTagName = tagData.tagName;
          if (openTagName === tagName && tagData.tagExp[tagData.tagExp.length - 1] !== "/") {
            openTagCount++;
          }
          i = tagData.closeIndex;
        } else {
          // no closing '>'. use lenient approach to find '<' instead of readTagExp, to avoid repeated rescans.
          lenient = true;
          if (nextGt < i) {
            nextGt = xmlData.indexOf(">", i);
            if (nextGt === -1) return; // no '>' left, so no closing tag can follow
          }
          const nextLt = xmlData.indexOf("<", i + 1);
          if (nextLt === -1 || nextLt > nextGt) { // looks like a real tag
            const exp = xmlData.substring(i + 1, nextGt);
            const sep = exp.search(/\s/);
            const name = sep === -1 ? exp : exp.substring(0, sep);
            if (name === tagName && exp[exp.length - 1] !== "/") openTagCount++;
            i = nextGt;
          } // else: treat this '<' as plain text
        }
      }
    }
  }//end for loop
}

function parseValue(val, shouldParse, options) {
  if (shouldParse && typeof val === 'string') {
    //console.log(options)
    const newval = val.trim();
    if (newval === 'true') return true;
    else if (newval === 'false') return false;
    else return toNumber(val, options);
  } else {
    if (isExist(val)) {
      return val;
    } else {
      return '';
    }
  }
}

function fromCodePoint(str, base, prefix) {
  const codePoint = Number.parseInt(str, base);

  if (codePoint >= 0 && codePoint <= 0x10FFFF) {
    return String.fromCodePoint(codePoint);
  } else {
    return prefix + str + ";";
  }
}

function transformTagName(fn, tagName, tagExp, options) {
  if (fn) {
    const newTagName = fn(tagName);
    if (tagExp === tagName) {
      tagExp = newTagName
    }
    tagName = newTagName;
  }
  tagName = sanitizeName(tagName, options);
  return { tagName, tagExp };
}



function sanitizeName(name, options) {
  if (criticalProperties.includes(name)) {
    throw new Error(`[SECURITY] Invalid name: "${name}" is a reserved JavaScript keyword that could cause prototype pollution`);
  } else if (DANGEROUS_PROPERTY_NAMES.includes(name)) {
    return options.onDangerousProperty(name);
  }
  return name;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/node2json.js





const node2json_METADATA_SYMBOL = XmlNode.getMetaDataSymbol();

/**
 * Helper function to strip attribute prefix from attribute map
 * @param {object} attrs - Attributes with prefix (e.g., {"@_class": "code"})
 * @param {string} prefix - Attribute prefix to remove (e.g., "@_")
 * @returns {object} Attributes without prefix (e.g., {"class": "code"})
 */
function stripAttributePrefix(attrs, prefix) {
  if (!attrs || typeof attrs !== 'object') return {};
  if (!prefix) return attrs;

  const rawAttrs = {};
  for (const key in attrs) {
    if (key.startsWith(prefix)) {
      const rawName = key.substring(prefix.length);
      rawAttrs[rawName] = attrs[key];
    } else {
      // Attribute without prefix (shouldn't normally happen, but be safe)
      rawAttrs[key] = attrs[key];
    }
  }
  return rawAttrs;
}

/**
 * 
 * @param {array} node 
 * @param {any} options 
 * @param {Matcher} matcher - Path matcher instance
 * @returns 
 */
function prettify(node, options, matcher, readonlyMatcher) {
  return compress(node, options, matcher, readonlyMatcher);
}

/**
 * @param {array} arr 
 * @param {object} options 
 * @param {Matcher} matcher - Path matcher instance
 * @returns object
 */
function compress(arr, options, matcher, readonlyMatcher) {
  let text;
  const compressedObj = {}; //This is intended to be a plain object
  for (let i = 0; i < arr.length; i++) {
    const tagObj = arr[i];
    const property = propName(tagObj);

    // Push current property to matcher WITH RAW ATTRIBUTES (no prefix)
    if (property !== undefined && property !== options.textNodeName) {
      const rawAttrs = stripAttributePrefix(
        tagObj[":@"] || {},
        options.attributeNamePrefix
      );
      matcher.push(property, rawAttrs);
    }

    if (property === options.textNodeName) {
      if (text === undefined) text = tagObj[property];
      else text += "" + tagObj[property];
    } else if (property === undefined) {
      continue;
    } else if (tagObj[property]) {

      let val = compress(tagObj[property], options, matcher, readonlyMatcher);
      const isLeaf = isLeafTag(val, options);

      if (Object.keys(val).length === 0 && options.alwaysCreateTextNode) {
        val[options.textNodeName] = "";
      }

      if (tagObj[":@"]) {
        assignAttributes(val, tagObj[":@"], readonlyMatcher, options);
      } else if (Object.keys(val).length === 1 && val[options.textNodeName] !== undefined && !options.alwaysCreateTextNode) {
        val = val[options.textNodeName];
      } else if (Object.keys(val).length === 0) {
        if (options.alwaysCreateTextNode) val[options.textNodeName] = "";
        else val = "";
      }

      if (tagObj[node2json_METADATA_SYMBOL] !== undefined && typeof val === "object" && val !== null) {
        val[node2json_METADATA_SYMBOL] = tagObj[node2json_METADATA_SYMBOL]; // copy over metadata
      }


      if (compressedObj[property] !== undefined && Object.prototype.hasOwnProperty.call(compressedObj, property)) {
        if (!Array.isArray(compressedObj[property])) {
          compressedObj[property] = [compressedObj[property]];
        }
        compressedObj[property].push(val);
      } else {
        //TODO: if a node is not an array, then check if it should be an array
        //also determine if it is a leaf node

        // Pass jPath string or readonlyMatcher based on options.jPath setting
        const jPathOrMatcher = options.jPath ? readonlyMatcher.toString() : readonlyMatcher;
        if (options.isArray(property, jPathOrMatcher, isLeaf)) {
          compressedObj[property] = [val];
        } else {
          compressedObj[property] = val;
        }
      }

      // Pop property from matcher after processing
      if (property !== undefined && property !== options.textNodeName) {
        matcher.pop();
      }
    }

  }
  // if(text && text.length > 0) compressedObj[options.textNodeName] = text;
  if (typeof text === "string") {
    if (text.length > 0) compressedObj[options.textNodeName] = text;
  } else if (text !== undefined) compressedObj[options.textNodeName] = text;


  return compressedObj;
}

function propName(obj) {
  const keys = Object.keys(obj);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key !== ":@") return key;
  }
}

function assignAttributes(obj, attrMap, readonlyMatcher, options) {
  if (attrMap) {
    const keys = Object.keys(attrMap);
    const len = keys.length; //don't make it inline
    for (let i = 0; i < len; i++) {
      const atrrName = keys[i];  // This is the PREFIXED name (e.g., "@_class")

      // Strip prefix for matcher path (for isArray callback)
      const rawAttrName = atrrName.startsWith(options.attributeNamePrefix)
        ? atrrName.substring(options.attributeNamePrefix.length)
        : atrrName;

      // For attributes, we need to create a temporary path
      // Pass jPath string or matcher based on options.jPath setting
      const jPathOrMatcher = options.jPath
        ? readonlyMatcher.toString() + "." + rawAttrName
        : readonlyMatcher;

      if (options.isArray(atrrName, jPathOrMatcher, true, true)) {
        obj[atrrName] = [attrMap[atrrName]];
      } else {
        obj[atrrName] = attrMap[atrrName];
      }
    }
  }
}

function isLeafTag(obj, options) {
  const { textNodeName } = options;
  const propCount = Object.keys(obj).length;

  if (propCount === 0) {
    return true;
  }

  if (
    propCount === 1 &&
    (obj[textNodeName] || typeof obj[textNodeName] === "boolean" || obj[textNodeName] === 0)
  ) {
    return true;
  }

  return false;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/validator.js




const validator_defaultOptions = {
  allowBooleanAttributes: false, //A tag can have attributes without any value
  unpairedTags: []
};

//const tagsPattern = new RegExp("<\\/?([\\w:\\-_\.]+)\\s*\/?>","g");
function validator_validate(xmlData, options) {
  options = Object.assign({}, validator_defaultOptions, options);

  //xmlData = xmlData.replace(/(\r\n|\n|\r)/gm,"");//make it single line
  //xmlData = xmlData.replace(/(^\s*<\?xml.*?\?>)/g,"");//Remove XML starting tag
  //xmlData = xmlData.replace(/(<!DOCTYPE[\s\w\"\.\/\-\:]+(\[.*\])*\s*>)/g,"");//Remove DOCTYPE
  const tags = [];
  let tagFound = false;

  //indicates that the root tag has been closed (aka. depth 0 has been reached)
  let reachedRoot = false;

  if (xmlData[0] === '\ufeff') {
    // check for byte order mark (BOM)
    xmlData = xmlData.substr(1);
  }

  for (let i = 0; i < xmlData.length; i++) {

    if (xmlData[i] === '<' && xmlData[i + 1] === '?') {
      i += 2;
      i = readPI(xmlData, i);
      if (i.err) return i;
    } else if (xmlData[i] === '<') {
      //starting of tag
      //read until you reach to '>' avoiding any '>' in attribute value
      let tagStartPos = i;
      i++;

      if (xmlData[i] === '!') {
        i = readCommentAndCDATA(xmlData, i);
        continue;
      } else {
        let closingTag = false;
        if (xmlData[i] === '/') {
          //closing tag
          closingTag = true;
          i++;
        }
        //read tagname
        let tagName = '';
        for (; i < xmlData.length &&
          xmlData[i] !== '>' &&
          xmlData[i] !== ' ' &&
          xmlData[i] !== '\t' &&
          xmlData[i] !== '\n' &&
          xmlData[i] !== '\r'; i++
        ) {
          tagName += xmlData[i];
        }
        tagName = tagName.trim();
        //console.log(tagName);

        if (tagName[tagName.length - 1] === '/') {
          //self closing tag without attributes
          tagName = tagName.substring(0, tagName.length - 1);
          //continue;
          i--;
        }
        if (!validateTagName(tagName)) {
          let msg;
          if (tagName.trim().length === 0) {
            msg = "Invalid space after '<'.";
          } else {
            msg = "Tag '" + tagName + "' is an invalid name.";
          }
          return getErrorObject('InvalidTag', msg, getLineNumberForPosition(xmlData, i));
        }

        const result = readAttributeStr(xmlData, i);
        if (result === false) {
          return getErrorObject('InvalidAttr', "Attributes for '" + tagName + "' have open quote.", getLineNumberForPosition(xmlData, i));
        }
        let attrStr = result.value;
        i = result.index;

        if (attrStr[attrStr.length - 1] === '/') {
          //self closing tag
          const attrStrStart = i - attrStr.length;
          attrStr = attrStr.substring(0, attrStr.length - 1);
          const isValid = validateAttributeString(attrStr, options);
          if (isValid === true) {
            tagFound = true;
            //continue; //text may presents after self closing tag
          } else {
            //the result from the nested function returns the position of the error within the attribute
            //in order to get the 'true' error line, we need to calculate the position where the attribute begins (i - attrStr.length) and then add the position within the attribute
            //this gives us the absolute index in the entire xml, which we can use to find the line at last
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, attrStrStart + isValid.err.line));
          }
        } else if (closingTag) {
          if (!result.tagClosed) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' doesn't have proper closing.", getLineNumberForPosition(xmlData, i));
          } else if (attrStr.trim().length > 0) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' can't have attributes or invalid starting.", getLineNumberForPosition(xmlData, tagStartPos));
          } else if (tags.length === 0) {
            return getErrorObject('InvalidTag', "Closing tag '" + tagName + "' has not been opened.", getLineNumberForPosition(xmlData, tagStartPos));
          } else {
            const otg = tags.pop();
            if (tagName !== otg.tagName) {
              let openPos = getLineNumberForPosition(xmlData, otg.tagStartPos);
              return getErrorObject('InvalidTag',
                "Expected closing tag '" + otg.tagName + "' (opened in line " + openPos.line + ", col " + openPos.col + ") instead of closing tag '" + tagName + "'.",
                getLineNumberForPosition(xmlData, tagStartPos));
            }

            //when there are no more tags, we reached the root level.
            if (tags.length == 0) {
              reachedRoot = true;
            }
          }
        } else {
          const isValid = validateAttributeString(attrStr, options);
          if (isValid !== true) {
            //the result from the nested function returns the position of the error within the attribute
            //in order to get the 'true' error line, we need to calculate the position where the attribute begins (i - attrStr.length) and then add the position within the attribute
            //this gives us the absolute index in the entire xml, which we can use to find the line at last
            return getErrorObject(isValid.err.code, isValid.err.msg, getLineNumberForPosition(xmlData, i - attrStr.length + isValid.err.line));
          }

          //if the root level has been reached before ...
          if (reachedRoot === true) {
            return getErrorObject('InvalidXml', 'Multiple possible root nodes found.', getLineNumberForPosition(xmlData, i));
          } else if (options.unpairedTags.indexOf(tagName) !== -1) {
            //don't push into stack
          } else {
            tags.push({ tagName, tagStartPos });
          }
          tagFound = true;
        }

        //skip tag text value
        //It may include comments and CDATA value
        for (i++; i < xmlData.length; i++) {
          if (xmlData[i] === '<') {
            if (xmlData[i + 1] === '!') {
              //comment or CADATA
              i++;
              i = readCommentAndCDATA(xmlData, i);
              continue;
            } else if (xmlData[i + 1] === '?') {
              i = readPI(xmlData, ++i);
              if (i.err) return i;
            } else {
              break;
            }
          } else if (xmlData[i] === '&') {
            const afterAmp = validateAmpersand(xmlData, i);
            if (afterAmp == -1)
              return getErrorObject('InvalidChar', "char '&' is not expected.", getLineNumberForPosition(xmlData, i));
            i = afterAmp;
          } else {
            if (reachedRoot === true && !isWhiteSpace(xmlData[i])) {
              return getErrorObject('InvalidXml', "Extra text at the end", getLineNumberForPosition(xmlData, i));
            }
          }
        } //end of reading tag text value
        if (xmlData[i] === '<') {
          i--;
        }
      }
    } else {
      if (isWhiteSpace(xmlData[i])) {
        continue;
      }
      return getErrorObject('InvalidChar', "char '" + xmlData[i] + "' is not expected.", getLineNumberForPosition(xmlData, i));
    }
  }

  if (!tagFound) {
    return getErrorObject('InvalidXml', 'Start tag expected.', 1);
  } else if (tags.length == 1) {
    return getErrorObject('InvalidTag', "Unclosed tag '" + tags[0].tagName + "'.", getLineNumberForPosition(xmlData, tags[0].tagStartPos));
  } else if (tags.length > 0) {
    return getErrorObject('InvalidXml', "Invalid '" +
      JSON.stringify(tags.map(t => t.tagName), null, 4).replace(/\r?\n/g, '') +
      "' found.", { line: 1, col: 1 });
  }

  return true;
};

function isWhiteSpace(char) {
  return char === ' ' || char === '\t' || char === '\n' || char === '\r';
}
/**
 * Read Processing insstructions and skip
 * @param {*} xmlData
 * @param {*} i
 */
function readPI(xmlData, i) {
  const start = i;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] == '?' || xmlData[i] == ' ') {
      //tagname
      const tagname = xmlData.substr(start, i - start);
      if (i > 5 && tagname === 'xml') {
        return getErrorObject('InvalidXml', 'XML declaration allowed only at the start of the document.', getLineNumberForPosition(xmlData, i));
      } else if (xmlData[i] == '?' && xmlData[i + 1] == '>') {
        //check if valid attribut string
        i++;
        break;
      } else {
        continue;
      }
    }
  }
  return i;
}

function readCommentAndCDATA(xmlData, i) {
  if (xmlData.length > i + 5 && xmlData[i + 1] === '-' && xmlData[i + 2] === '-') {
    //comment
    for (i += 3; i < xmlData.length; i++) {
      if (xmlData[i] === '-' && xmlData[i + 1] === '-' && xmlData[i + 2] === '>') {
        i += 2;
        break;
      }
    }
  } else if (
    xmlData.length > i + 8 &&
    xmlData[i + 1] === 'D' &&
    xmlData[i + 2] === 'O' &&
    xmlData[i + 3] === 'C' &&
    xmlData[i + 4] === 'T' &&
    xmlData[i + 5] === 'Y' &&
    xmlData[i + 6] === 'P' &&
    xmlData[i + 7] === 'E'
  ) {
    let angleBracketsCount = 1;
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === '<') {
        angleBracketsCount++;
      } else if (xmlData[i] === '>') {
        angleBracketsCount--;
        if (angleBracketsCount === 0) {
          break;
        }
      }
    }
  } else if (
    xmlData.length > i + 9 &&
    xmlData[i + 1] === '[' &&
    xmlData[i + 2] === 'C' &&
    xmlData[i + 3] === 'D' &&
    xmlData[i + 4] === 'A' &&
    xmlData[i + 5] === 'T' &&
    xmlData[i + 6] === 'A' &&
    xmlData[i + 7] === '['
  ) {
    for (i += 8; i < xmlData.length; i++) {
      if (xmlData[i] === ']' && xmlData[i + 1] === ']' && xmlData[i + 2] === '>') {
        i += 2;
        break;
      }
    }
  }

  return i;
}

const doubleQuote = '"';
const singleQuote = "'";

/**
 * Keep reading xmlData until '<' is found outside the attribute value.
 * @param {string} xmlData
 * @param {number} i
 */
function readAttributeStr(xmlData, i) {
  let attrStr = '';
  let startChar = '';
  let tagClosed = false;
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === doubleQuote || xmlData[i] === singleQuote) {
      if (startChar === '') {
        startChar = xmlData[i];
      } else if (startChar !== xmlData[i]) {
        //if vaue is enclosed with double quote then single quotes are allowed inside the value and vice versa
      } else {
        startChar = '';
      }
    } else if (xmlData[i] === '>') {
      if (startChar === '') {
        tagClosed = true;
        break;
      }
    }
    attrStr += xmlData[i];
  }
  if (startChar !== '') {
    return false;
  }

  return {
    value: attrStr,
    index: i,
    tagClosed: tagClosed
  };
}

/**
 * Walk `attrStr` once, left to right, splitting it into attribute tokens.
 *
 * This replaces a regex that used to do the same job
 * (`(\s*)([^\s=]+)(\s*=)?(\s*(['"])(([\s\S])*?)\5)?`). That regex led with an
 * optional whitespace group followed by a required "non-whitespace" group.
 * On a long run of whitespace that never resolves into an attribute name
 * (e.g. a tag with thousands of trailing spaces before `>`), the engine
 * backtracks the whitespace group one character at a time before giving up
 * and moving to the next starting position — one full backtrack per
 * position, which is quadratic in the length of the run.
 *
 * The scan is forward-only: the cursor never moves backwards, so each
 * character is visited a constant number of times and the cost is linear
 * in the length of the string.
 *
 * Each returned token mirrors the shape the old regex match array had, so
 * the validation logic below (which reads token[1]..token[6]) didn't need
 * to change:
 *   token.startIndex - where this token begins in attrStr
 *   token[1]          - leading whitespace before the name
 *   token[2]          - the attribute name
 *   token[3]          - whitespace + '=' if present, else undefined
 *   token[4]          - marker (any defined value) if a quoted value was found
 *   token[5]          - the quote character used ('"' or "'")
 *   token[6]          - the value's text, without the surrounding quotes
 *
 * A malformed leading character (e.g. a stray '=' with no name before it)
 * is simply skipped over, one character at a time — the same outcome the
 * old regex produced by failing to match at that position and retrying at
 * the next one.
 */
function scanAttributeTokens(attrStr) {
  const tokens = [];
  const len = attrStr.length;
  let i = 0;

  while (i < len) {
    const tokenStart = i;

    // Leading whitespace before the name.
    while (i < len && isWhiteSpace(attrStr[i])) i++;
    if (i >= len) break; // trailing whitespace only — nothing left to read

    if (attrStr[i] === '=') {
      // No name before this '=' — not a valid attribute start. Move past
      i++;
      continue;
    }

    const leadingWs = attrStr.slice(tokenStart, i);

    // Attribute name — everything up to the next whitespace or '='.
    const nameStart = i;
    while (i < len && !isWhiteSpace(attrStr[i]) && attrStr[i] !== '=') i++;
    const name = attrStr.slice(nameStart, i);

    // Optional whitespace + '='.
    let equalsGroup; // whitespace + '=' text, or undefined if absent
    let j = i;
    while (j < len && isWhiteSpace(attrStr[j])) j++;
    if (j < len && attrStr[j] === '=') {
      equalsGroup = attrStr.slice(i, j + 1);
      i = j + 1;
    }

    // Optional whitespace + quoted value.
    let quoteChar;
    let value;
    let k = i;
    while (k < len && isWhiteSpace(attrStr[k])) k++;
    if (k < len && (attrStr[k] === '"' || attrStr[k] === "'")) {
      const valueStart = k + 1;
      const closeIdx = attrStr.indexOf(attrStr[k], valueStart);
      if (closeIdx !== -1) {
        quoteChar = attrStr[k];
        value = attrStr.slice(valueStart, closeIdx);
        i = closeIdx + 1;
      }
      // No closing quote found anywhere in the rest of the string — leave
      // quoteChar/value undefined, same as the old regex's group failing
      // to match a backreference-less run.
    }

    const token = { startIndex: tokenStart };
    token[1] = leadingWs;
    token[2] = name;
    token[3] = equalsGroup;
    token[4] = quoteChar !== undefined ? true : undefined;
    token[5] = quoteChar;
    token[6] = value;
    tokens.push(token);
  }

  return tokens;
}

//attr, ="sd", a="amit's", a="sd"b="saf", ab  cd=""

function validateAttributeString(attrStr, options) {
  //console.log("start:"+attrStr+":end");

  //if(attrStr.trim().length === 0) return true; //empty string

  const matches = scanAttributeTokens(attrStr);
  const attrNames = {};

  for (let i = 0; i < matches.length; i++) {
    if (matches[i][1].length === 0) {
      //nospace before attribute name: a="sd"b="saf"
      return getErrorObject('InvalidAttr', "Attribute '" + matches[i][2] + "' has no space in starting.", getPositionFromMatch(matches[i]))
    } else if (matches[i][3] !== undefined && matches[i][4] === undefined) {
      return getErrorObject('InvalidAttr', "Attribute '" + matches[i][2] + "' is without value.", getPositionFromMatch(matches[i]));
    } else if (matches[i][3] === undefined && !options.allowBooleanAttributes) {
      //independent attribute: ab
      return getErrorObject('InvalidAttr', "boolean attribute '" + matches[i][2] + "' is not allowed.", getPositionFromMatch(matches[i]));
    }
    /* else if(matches[i][6] === undefined){//attribute without value: ab=
                    return { err: { code:"InvalidAttr",msg:"attribute " + matches[i][2] + " has no value assigned."}};
                } */
    const attrName = matches[i][2];
    if (!validateAttrName(attrName)) {
      return getErrorObject('InvalidAttr', "Attribute '" + attrName + "' is an invalid name.", getPositionFromMatch(matches[i]));
    }
    if (!Object.prototype.hasOwnProperty.call(attrNames, attrName)) {
      //check for duplicate attribute.
      attrNames[attrName] = 1;
    } else {
      return getErrorObject('InvalidAttr', "Attribute '" + attrName + "' is repeated.", getPositionFromMatch(matches[i]));
    }
  }

  return true;
}

function validateNumberAmpersand(xmlData, i) {
  let re = /\d/;
  if (xmlData[i] === 'x') {
    i++;
    re = /[\da-fA-F]/;
  }
  for (; i < xmlData.length; i++) {
    if (xmlData[i] === ';')
      return i;
    if (!xmlData[i].match(re))
      break;
  }
  return -1;
}

function validateAmpersand(xmlData, i) {
  // https://www.w3.org/TR/xml/#dt-charref
  i++;
  if (xmlData[i] === ';')
    return -1;
  if (xmlData[i] === '#') {
    i++;
    return validateNumberAmpersand(xmlData, i);
  }
  let count = 0;
  for (; i < xmlData.length; i++, count++) {
    if (xmlData[i].match(/\w/) && count < 20)
      continue;
    if (xmlData[i] === ';')
      break;
    return -1;
  }
  return i;
}

function getErrorObject(code, message, lineNumber) {
  return {
    err: {
      code: code,
      msg: message,
      line: lineNumber.line || lineNumber,
      col: lineNumber.col,
    },
  };
}

function validateAttrName(attrName) {
  return util_isName(attrName);
}

// const startsWithXML = /^xml/i;

function validateTagName(tagname) {
  return util_isName(tagname) /* && !tagname.match(startsWithXML) */;
}

//this function returns the line number for the character at the given index
function getLineNumberForPosition(xmlData, index) {
  const lines = xmlData.substring(0, index).split(/\r?\n/);
  return {
    line: lines.length,

    // column number is last line's length + 1, because column numbering starts at 1:
    col: lines[lines.length - 1].length + 1
  };
}

//this function returns the position of the first character of match within attrStr
function getPositionFromMatch(match) {
  return match.startIndex + match[1].length;
}
;// CONCATENATED MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js
/* global Uint8Array */






class XMLParser {

    constructor(options) {
        this.externalEntities = {};
        this.options = buildOptions(options);

    }
    /**
     * Parse XML dats to JS object 
     * @param {string|Uint8Array} xmlData 
     * @param {boolean|Object} validationOption 
     */
    parse(xmlData, validationOption) {
        if (typeof xmlData !== "string" && xmlData.toString) {
            if (xmlData instanceof Uint8Array &&
                !(typeof Buffer !== "undefined" && Buffer.isBuffer(xmlData))) {
                xmlData = new TextDecoder("utf-8", { ignoreBOM: true }).decode(xmlData);
            } else {
                xmlData = xmlData.toString();
            }
        } else if (typeof xmlData !== "string") {
            throw new Error("XML data is accepted in String or Bytes[] form.")
        }

        if (validationOption) {
            if (validationOption === true) validationOption = {}; //validate with default options

            const result = validator_validate(xmlData, validationOption);
            if (result !== true) {
                throw Error(`${result.err.msg}:${result.err.line}:${result.err.col}`)
            }
        }
        const orderedObjParser = new OrderedObjParser(this.options, this.externalEntities);
        // orderedObjParser.entityDecoder.setExternalEntities(this.externalEntities);
        const orderedResult = orderedObjParser.parseXml(xmlData);
        if (this.options.preserveOrder || orderedResult === undefined) return orderedResult;
        else return prettify(orderedResult, this.options, orderedObjParser.matcher, orderedObjParser.readonlyMatcher);
    }

    /**
     * Add Entity which is not by default supported by this library
     * @param {string} key 
     * @param {string} value 
     */
    addEntity(key, value) {
        if (value.indexOf("&") !== -1) {
            throw new Error("Entity value can't have '&'")
        } else if (key.indexOf("&") !== -1 || key.indexOf(";") !== -1) {
            throw new Error("An entity must be set without '&' and ';'. Eg. use '#xD' for '&#xD;'")
        } else if (value === "&") {
            throw new Error("An entity with value '&' is not permitted");
        } else {
            this.externalEntities[key] = value;
        }
    }

    /**
     * Returns a Symbol that can be used to access the metadata
     * property on a node.
     * 
     * If Symbol is not available in the environment, an ordinary property is used
     * and the name of the property is here returned.
     * 
     * The XMLMetaData property is only present when `captureMetaData`
     * is true in the options.
     */
    static getMetaDataSymbol() {
        return XmlNode.getMetaDataSymbol();
    }
}
;// CONCATENATED MODULE: ./src/xml/elements.ts


const ATTRIBUTES = ':@';
const TEXT = '#text';
const NO_ATTRIBUTES = {};
/** The parser throws on these names, which are sound XML. */
const renameReserved = (name) => name === 'constructor' || name === 'prototype' || name === '__proto__' ? `${name}_` : name;
const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    trimValues: false,
    processEntities: false,
    jPath: false,
    maxNestedTags: Infinity,
    attributeValueProcessor: (_name, raw) => attributeValue(raw),
    transformTagName: renameReserved,
    transformAttributeName: renameReserved,
});
/** Parses sibling elements that the scanner has already found well-formed. */
function parseElements(xml) {
    return toElement('', parser.parse(xml), NO_ATTRIBUTES).children;
}
function toElement(name, content, attributes) {
    const element = { name, attributes, children: [], text: '' };
    for (const node of content) {
        for (const key in node) {
            if (key === TEXT)
                element.text += unescapeXml(node[key]);
            else if (key !== ATTRIBUTES) {
                const own = (node[ATTRIBUTES] ?? NO_ATTRIBUTES);
                element.children.push(toElement(key, node[key], own));
            }
        }
    }
    return element;
}

;// CONCATENATED MODULE: ./src/xml/document.ts



/** Reads a small file whole, with the lines of every element and comment. `skipped` names children of the root. */
function readDocument(source, skipped = []) {
    let xml = '';
    let count = 0;
    let isSkipping = false;
    const inOrder = [];
    const unclosed = [];
    const comments = [];
    const spanning = (text) => {
        const line = scanner.line();
        return { line, endLine: line + text.split('\n').length - 1 };
    };
    const scanner = new XmlScanner(source, {
        open(name, tag, depth) {
            const ordinal = count++;
            if (depth === 1)
                isSkipping = skipped.includes(name);
            if (isSkipping)
                return;
            const repeated = repeatedAttribute(tag);
            if (repeated)
                throw scanner.error(`<${name}> has the attribute ${repeated} twice.`, 'Remove one.');
            const lines = { ...spanning(tag), ordinal };
            inOrder.push(lines);
            unclosed.push(lines);
            xml += tag;
        },
        close(tag, depth) {
            if (isSkipping) {
                isSkipping = depth > 1;
                return;
            }
            const lines = unclosed.pop();
            if (lines && tag !== '')
                lines.endLine = scanner.line();
            xml += tag;
        },
        wantsText: () => !isSkipping,
        text(text) {
            if (text.trim() !== '')
                xml += text;
        },
        comment: (text) => comments.push({ text, ...spanning(text) }),
    });
    scanner.run();
    let next = 0;
    const locate = ({ name, attributes, text, children }) => {
        const { line, endLine, ordinal } = inOrder[next++];
        return { name, attributes, text, line, endLine, ordinal, children: children.map(locate) };
    };
    return { root: locate(parseElements(xml)[0]), comments };
}
function repeatedAttribute(tag) {
    const seen = new Set();
    for (const [name] of writtenAttributes(tag)) {
        if (seen.has(name))
            return name;
        seen.add(name);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/build/xml-file.ts


/** The root of a POM or an Ant file. Throws when it is not one. */
function readBuildXml(files, path, skipped = []) {
    return readDocument(bufferSource(files.read(path) ?? Buffer.alloc(0), path, 'build file'), skipped).root;
}
function childAt(element, ...names) {
    return names.reduce((parent, name) => parent?.children.find((child) => child.name === name), element);
}
function childrenAt(element, ...names) {
    return childAt(element, ...names)?.children ?? [];
}
function textAt(element, ...names) {
    return childAt(element, ...names)?.text.trim();
}

;// CONCATENATED MODULE: ./src/build/ant.ts






const MAX_EXPANSIONS = 200;
/** The Ant files that run the `spotbugs` or `findbugs` task. */
function antModules(files, buildFiles) {
    const notes = [];
    const modules = buildFiles
        .filter((file) => /<(?:\w+:)?(?:spot|find)bugs\s/.test(textOf(files, file)))
        .flatMap((file) => {
        try {
            return moduleOf(files, file, notes);
        }
        catch (error) {
            notes.push({ message: `A build file was not read: ${messageOf(error)}`, isLoss: true });
            return [];
        }
    });
    return { modules, notes };
}
function descendants(element) {
    return element.children.flatMap((child) => [child, ...descendants(child)]);
}
function moduleOf(files, file, notes) {
    const root = readBuildXml(files, file);
    const folder = resolveIn(folderOf(file), root.attributes.basedir ?? '.') ?? folderOf(file);
    const elements = descendants(root);
    const properties = new Map([['basedir', absoluteForm(folder)]]);
    for (const { name, attributes } of elements) {
        const value = attributes.value ?? attributes.location;
        // In Ant the first value of a property stays.
        if (name === 'property' && attributes.name && value !== undefined && !properties.has(attributes.name)) {
            properties.set(attributes.name, value);
        }
    }
    const tasks = elements.filter(({ name }) => /^(?:\w+:)?(?:spot|find)bugs$/.test(name));
    const task = tasks.find(({ attributes }) => (attributes.output ?? 'xml').startsWith('xml')) ?? tasks[0];
    if (!task)
        return [];
    const origin = { file, line: task.line };
    const named = (attribute, mustExist = true) => {
        const written = Object.entries(task.attributes).find(([key]) => key.toLowerCase() === attribute.toLowerCase())?.[1];
        if (written === undefined)
            return [];
        let budget = MAX_EXPANSIONS;
        const fill = (text) => text.replace(/\$\{([^{}]+)\}/g, (whole, name) => budget-- > 0 && properties.has(name) ? fill(properties.get(name) ?? '') : whole);
        const value = fill(written);
        const path = value.includes('${') ? undefined : resolveIn(folder, value);
        if (path !== undefined && (!mustExist || files.read(path)))
            return [{ path, origin }];
        notes.push({
            ...origin,
            message: `${attribute} could not be resolved: ${readable(value)}.`,
            isLoss: true,
        });
        return [];
    };
    const isXml = (task.attributes.output ?? 'xml').startsWith('xml');
    // With tasks for several purposes, an include filter may be that of another.
    const agree = tasks.every(({ attributes }) => attributes.includeFilter === task.attributes.includeFilter);
    return [
        {
            tool: 'ant',
            folder,
            buildFile: file,
            setUpAt: origin,
            buildRoot: folder,
            files: {
                ...noFiles(),
                excludes: named('excludeFilter'),
                includes: agree ? named('includeFilter') : [],
                baselines: named('baselineBugs'),
            },
            filesByTask: new Map(),
            filtersInCi: true,
            reports: isXml ? named('outputFile', false) : [],
            xml: isXml ? 'on' : 'off',
            analysis: 'declared',
            outputFolder: joinPath(folder, 'build'),
            classFolder: joinPath(folder, 'build/classes'),
            failThreshold: undefined,
        },
    ];
}

;// CONCATENATED MODULE: ./src/build/gradle/script.ts
const script_MAX_DEPTH = 100;
const script_TOKEN = /(\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|^#![^\n]*)|("""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n$]|\\.|\$\{[^{}\n]*\}|\$(?!\{))*"|'(?:[^'\\\n]|\\.)*')|`([^`\n]+)`|([\p{L}\d_$]+)|(\n|==|!=|->|&&|\|\||\?:|\+=|\S)/gu;
const CONTINUES = new Set(['=', '+', ',', '.', '&&', '||', '?:', '?', ':']);
function* scan(source) {
    let line = 1;
    for (const [whole, comment, quoted, backticked, word] of source.matchAll(script_TOKEN)) {
        if (quoted !== undefined) {
            const quotes = /^("""|''')./s.test(quoted) ? 3 : 1;
            yield {
                kind: quoted.startsWith('"') ? 'template' : 'string',
                text: quoted.slice(quotes, -quotes),
                line,
            };
        }
        else if (comment === undefined) {
            const text = backticked ?? word;
            yield text === undefined ? { kind: 'symbol', text: whole, line } : { kind: 'word', text, line };
        }
        if (whole.includes('\n'))
            line += whole.split('\n').length - 1;
    }
}
function tokensOf(source) {
    return [...scan(source)].filter((token) => !isSymbol(token, '\n'));
}
function isSymbol(token, text) {
    return token?.kind === 'symbol' && token.text === text;
}
/** Throws when the braces do not pair up. */
function parseScript(source) {
    const tokens = [...scan(source)];
    let at = 0;
    const block = (depth) => {
        if (depth > script_MAX_DEPTH)
            throw new Error('its blocks are nested too deeply');
        const statements = [];
        let open;
        let brackets = 0;
        for (let token; (token = tokens[at++]);) {
            const symbol = token.kind === 'symbol' ? token.text : '';
            if (symbol === '}') {
                if (depth === 0)
                    throw new Error(`the } on line ${token.line} closes nothing`);
                return statements;
            }
            if (symbol === '\n' || symbol === ';') {
                const goesOn = symbol === '\n' && (brackets > 0 || continues(open, tokens[at]));
                if (!goesOn)
                    open = undefined;
                continue;
            }
            if (!open)
                statements.push((open = { line: token.line, head: [], body: undefined }));
            if (symbol === '{') {
                open.body = [...(open.body ?? []), ...block(depth + 1)];
                if (brackets === 0)
                    open = undefined;
                continue;
            }
            if (symbol === '(' || symbol === '[')
                brackets++;
            else if (symbol === ')' || symbol === ']')
                brackets = Math.max(0, brackets - 1);
            open.head.push(token);
        }
        if (depth > 0)
            throw new Error('a { is never closed');
        return statements;
    };
    return block(0);
}
function continues(open, next) {
    const last = open?.head.at(-1);
    if (!open || !last)
        return false;
    const awaitsBranch = (open.head[0]?.text === 'if' && closingOf(open.head, 1) === open.head.length - 1) || last.text === 'else';
    return (awaitsBranch ||
        isSymbol(next, '.') ||
        isSymbol(next, '{') ||
        (last.kind === 'symbol' && CONTINUES.has(last.text)));
}
/** The position of the bracket that closes the one at `start`. */
function closingOf(tokens, start) {
    let depth = 0;
    for (let at = start; at < tokens.length; at++) {
        if (isSymbol(tokens[at], '(') || isSymbol(tokens[at], '['))
            depth++;
        else if ((isSymbol(tokens[at], ')') || isSymbol(tokens[at], ']')) && --depth === 0)
            return at;
    }
    return tokens.length;
}
/** Splits at a symbol that stands outside brackets. */
function splitAt(tokens, symbol) {
    const parts = [];
    let start = 0;
    for (let at = 0; at < tokens.length; at++) {
        if (isSymbol(tokens[at], '(') || isSymbol(tokens[at], '['))
            at = closingOf(tokens, at);
        else if (isSymbol(tokens[at], symbol)) {
            parts.push(tokens.slice(start, at));
            start = at + 1;
        }
    }
    return [...parts, tokens.slice(start)];
}
/** The words and strings, without the symbols between them. */
function wordsOf(tokens) {
    return tokens.filter(({ kind }) => kind !== 'symbol').map(({ text }) => text);
}
function stringsOf(tokens) {
    return tokens.filter(({ kind }) => kind === 'string' || kind === 'template').map(({ text }) => text);
}

;// CONCATENATED MODULE: ./src/build/gradle/expression.ts


const expression_MAX_LENGTH = 4096;
const MAX_TOKENS = 200;
/** These give the same place or text in another type. */
const UNCHANGED = /^(?:get|asFile|getAsFile|toFile|toPath|toString|(?:absolute|canonical)(?:Path|File)|get(?:Absolute|Canonical)?Path|path|normalize|orNull)$/;
const SAME_PROJECT = /^(?:project|layout|isolated|ext|extra|providers|resources|text|it|this|target)$/;
/** Works out the few kinds of expression with which scripts spell a path. */
function evaluate(tokens, scope) {
    if (tokens.length > MAX_TOKENS)
        return undefined;
    const terms = splitAt(tokens, '+').map((term) => evaluateChain(term, scope));
    return terms.length === 1 ? terms[0] : joined(terms);
}
/** The project path that an expression names, from the scope's project. */
function evaluatePath(tokens, scope) {
    const value = evaluate(tokens, scope);
    return typeof value === 'string' ? resolveIn(scope.project.folder, value) : undefined;
}
function joined(parts) {
    const text = parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
    return text !== undefined && text.length <= expression_MAX_LENGTH ? text : undefined;
}
function evaluateChain(tokens, scope) {
    let value = scope.project;
    let isFirst = true;
    for (let at = 0; at < tokens.length; at++) {
        const token = tokens[at];
        if (token.kind === 'word' && token.text === 'as')
            break;
        if (token.kind === 'word' && /^(?:new|java|io|nio|Paths?)$/.test(token.text) && isFirst)
            continue;
        if (token.kind === 'symbol' && /^[.?!]$/.test(token.text))
            continue;
        const argumentsAt = (opening) => {
            at = closingOf(tokens, opening);
            const inside = tokens.slice(opening + 1, at);
            return inside.length === 0 ? [] : splitAt(inside, ',').map((argument) => evaluate(argument, scope));
        };
        if (token.kind === 'word') {
            const values = isSymbol(tokens[at + 1], '(') ? argumentsAt(at + 1) : undefined;
            const isVariable = isFirst && !values && scope.variables.has(token.text);
            value = isVariable ? scope.variables.get(token.text) : expression_member(value, token.text, values ?? [], scope);
        }
        else if (isSymbol(token, '['))
            value = expression_member(value, 'property', argumentsAt(at), scope);
        else if (!isFirst)
            return undefined;
        else if (token.kind === 'symbol')
            value = token.text === '(' ? argumentsAt(at)[0] : undefined;
        else
            value = token.kind === 'string' ? token.text : interpolate(token.text, scope);
        if (value === undefined)
            return undefined;
        isFirst = false;
    }
    return isFirst ? undefined : value;
}
function interpolate(template, scope) {
    const parts = template.split(/\$(\{[^{}]*\}|\w+(?:\.\w+)*)/).map((part, index) => {
        if (index % 2 === 0)
            return part.replaceAll('\\\\', '/');
        const whole = evaluate(tokensOf(part.replace(/^\{|\}$/g, '')), scope);
        if (whole !== undefined || part.startsWith('{'))
            return whole;
        // In Kotlin only the first word is a name, as in "$name.xml".
        const [name = '', ...rest] = part.split('.');
        return joined([evaluate(tokensOf(name), scope), ...rest.map((word) => `.${word}`)]);
    });
    return joined(parts);
}
function expression_member(owner, name, values, scope) {
    const below = (folder, parts) => {
        const rest = joined(parts.flatMap((part, index) => (index === 0 ? [part] : ['/', part])));
        const path = rest === undefined ? undefined : resolveIn(folder, rest);
        return path === undefined ? undefined : absoluteForm(path);
    };
    if (owner === undefined)
        return undefined;
    if (typeof owner === 'string') {
        if (values.length === 0 && UNCHANGED.test(name))
            return owner;
        if (/^(?:parent|parentFile)$/.test(name))
            return `${owner}/..`;
        return /^(?:file|dir|resolve)$/.test(name) ? below(scope.project.folder, [owner, ...values]) : undefined;
    }
    const [first] = values;
    const root = scope.projects.get(':');
    const plain = name.replace(/^get([A-Z])/, (_whole, letter) => letter.toLowerCase());
    if (plain === 'project' && typeof first === 'string')
        return scope.projects.get(first.replace(/^:?/, ':'));
    if (/^(?:property|findProperty|gradleProperty|get)$/.test(plain) && typeof first === 'string') {
        if (scope.variables.has(first) || plain !== 'get')
            return scope.variables.get(first);
    }
    if (/^(?:file|File|fromFile|get|of)$/.test(plain) && values.length > 0)
        return below(owner.folder, values);
    if (SAME_PROJECT.test(plain))
        return owner;
    switch (plain) {
        case 'rootProject':
            return root;
        case 'parent':
            return scope.projects.get(owner.path.replace(/:[^:]*$/, '') || ':');
        case 'rootDir':
        case 'settingsDir':
        case 'settingsDirectory':
            return root && absoluteForm(root.folder);
        case 'projectDir':
        case 'projectDirectory':
            return absoluteForm(owner.folder);
        case 'buildDir':
        case 'buildDirectory':
            return absoluteForm(owner.outputFolder);
        case 'name':
            return owner.name;
        case 'path':
            return owner.path;
        default:
            return scope.variables.get(name);
    }
}

;// CONCATENATED MODULE: ./src/build/gradle/conditions.ts


const NAMES_CI = /^(?:CI|GITHUB_ACTIONS|(?:is|in|on)?C[Ii](?:Build|Server)?|ci)$/;
function conditions_negate(truth) {
    if (typeof truth === 'boolean')
        return !truth;
    return truth === 'unknown' ? truth : truth === 'ci' ? 'local' : 'ci';
}
/** Decides the conditions that follow from the checkout: a project's name or path, and whether a file exists. */
function truthOf(condition, scope, exists) {
    for (const [operator, decisive] of [
        ['||', true],
        ['&&', false],
    ]) {
        const parts = splitAt(condition, operator);
        if (parts.length === 1)
            continue;
        const truths = parts.map((part) => truthOf(part, scope, exists));
        if (truths.includes(decisive))
            return decisive;
        return truths.every((truth) => truth === !decisive) ? !decisive : 'unknown';
    }
    if (isSymbol(condition[0], '!'))
        return conditions_negate(truthOf(condition.slice(1), scope, exists));
    const words = wordsOf(condition);
    const sides = ['==', '!=']
        .map((operator) => splitAt(condition, operator))
        .findIndex(({ length }) => length === 2);
    if (words.some((word) => NAMES_CI.test(word))) {
        const isAbsent = words.includes('null') || words.includes('false');
        return sides >= 0 && isAbsent === (sides === 0) ? 'local' : 'ci';
    }
    if (sides >= 0) {
        const [left, right] = splitAt(condition, sides === 0 ? '==' : '!=').map((side) => evaluate(side, scope));
        return left === undefined || right === undefined ? 'unknown' : (left === right) === (sides === 0);
    }
    const test = condition.findLastIndex(({ kind, text }) => kind === 'word' && /^(?:exists|isFile)$/.test(text));
    const path = test > 0 ? evaluatePath(condition.slice(0, test), scope) : undefined;
    return path === undefined ? 'unknown' : exists(path);
}

;// CONCATENATED MODULE: ./src/build/gradle/interpreter.ts





const NAMES_TOOL = /(?:spot|find)bugs/i;
const PLUGIN_ID = /^(?:com\.github\.spotbugs(?:-base)?|findbugs|SpotBugsPlugin)$/;
const OPAQUE_BLOCKS = /^(?:when|switch|catch|for|while|doFirst|doLast)$/;
/** Follows the scripts that configure one project, in Gradle's order, and runs nothing. */
class Interpreter {
    scripts;
    projects;
    target;
    listener;
    variables = new Map();
    applied = new Set();
    constructor(scripts, projects, target, listener) {
        this.scripts = scripts;
        this.projects = projects;
        this.target = target;
        this.listener = listener;
    }
    /** `ancestors` come root first, and end with the project itself. */
    run(ancestors) {
        for (const folder of foldersUp(this.target.folder).reverse()) {
            const properties = textOf(this.scripts.files, joinPath(folder, 'gradle.properties'));
            for (const [, name = '', value = ''] of properties.matchAll(/^([\w.-]+)[ \t]*=(.*)/gm)) {
                this.variables.set(name, value.trim());
            }
        }
        for (const project of ancestors) {
            const file = this.scripts.buildFileIn(project.folder);
            if (file !== undefined)
                this.apply(file, { file, project, around: [], conditions: [] });
        }
    }
    apply(file, context) {
        const key = `${context.project.path} ${file}`;
        if (this.applied.has(key))
            return;
        this.applied.add(key);
        this.walk(this.scripts.statementsOf(file), { ...context, file, around: [] });
    }
    scopeOf({ project }) {
        return { project, projects: this.projects, variables: this.variables };
    }
    walk(statements, context) {
        // Whether no branch of the last `if` was taken.
        let otherwise = false;
        let inner = context;
        for (const statement of statements) {
            let { head } = statement;
            const truths = [];
            if (head[0]?.text === 'else') {
                truths.push(otherwise);
                head = head.slice(1);
            }
            if (head[0]?.text === 'if' && isSymbol(head[1], '(')) {
                const end = closingOf(head, 1);
                const truth = truthOf(head.slice(2, end), this.scopeOf(inner), (path) => this.scripts.files.has(path));
                const [before = true] = truths;
                otherwise = before === true || truth === true ? conditions_negate(truth) : before && 'unknown';
                truths.push(truth);
                head = head.slice(end + 1);
            }
            if (truths.includes(false))
                continue;
            const added = truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : [{ truth }]));
            if (truths.length > 0 && [head, statement.body?.[0]?.head].some((own) => own?.[0]?.text === 'return')) {
                if (added.length === 0)
                    return;
                inner = { ...inner, conditions: [...inner.conditions, { truth: 'unknown' }] };
            }
            else
                this.visit({ ...statement, head }, { ...inner, conditions: [...inner.conditions, ...added] });
        }
    }
    visit({ head, body, line }, context) {
        const words = wordsOf(head);
        const scope = this.scopeOf(context);
        const block = body && this.projectBlock(head, context);
        if (body && block !== undefined) {
            if (block !== 'other')
                this.walk(body, block);
            return;
        }
        if (context.around.at(-1) === 'plugins' || words.includes('apply'))
            this.applyPlugins(head, context);
        this.assignVariable(head, context);
        const around = [...context.around, ...words];
        if (context.project === this.target && around.some((word) => NAMES_TOOL.test(word))) {
            this.listener.step({ ...context, head, scope, origin: { file: context.file, line } });
        }
        if (!body || /^(?:dependencies|buildscript|repositories)$/.test(words[0] ?? ''))
            return;
        const conditions = OPAQUE_BLOCKS.test(words[0] ?? '')
            ? [...context.conditions, { truth: 'unknown' }]
            : context.conditions;
        this.walk(body, { ...context, around, conditions });
    }
    /** The context inside `subprojects {}` and its like, or `other` when the block is not for this project. */
    projectBlock(head, context) {
        const { target } = this;
        const words = wordsOf(head).filter((word) => !/^(?:rootProject|gradle|each|forEach)$/.test(word));
        const [first] = words;
        const inside = { ...context, project: target, around: [] };
        const isBelow = context.project !== target &&
            (context.project.path === ':' ||
                isUnder(target.path.replaceAll(':', '/'), context.project.path.replaceAll(':', '/')));
        const named = stringsOf(head).map((path) => path.replace(/^:?/, ':'));
        if (words.length === 1 && first === 'allprojects') {
            return isBelow || context.project === target ? inside : 'other';
        }
        if (words.length === 1 && first === 'subprojects')
            return isBelow ? inside : 'other';
        const isList = words.every((word) => /^(?:configure|project|listOf)$/.test(word) || named.includes(word.replace(/^:?/, ':')));
        if (isList && words.includes('project') && named.length > 0) {
            return named.includes(target.path) ? inside : 'other';
        }
        const picksProjects = /^(?:sub|all)projects$/.test(first ?? '') ||
            (first === 'configure' && isSymbol(head[1], '(') && /projects?\b|modules/i.test(words.join(' ')));
        if (!picksProjects)
            return undefined;
        if (!isBelow && (context.project !== target || words.includes('subprojects')))
            return 'other';
        return { ...inside, conditions: [...context.conditions, { truth: 'unknown' }] };
    }
    applyPlugins(head, context) {
        const words = wordsOf(head);
        if (words.at(-1) === 'false')
            return;
        const from = head.findIndex(({ kind, text }) => kind === 'word' && text === 'from');
        if (from >= 0) {
            const isCall = isSymbol(head[from - 1], '(');
            const value = head.slice(from + 1, isCall ? closingOf(head, from - 1) : undefined);
            const file = evaluatePath(/^[:=]$/.test(value[0]?.text ?? '') ? value.slice(1) : value, this.scopeOf(context));
            if (file !== undefined && this.scripts.files.has(file))
                this.apply(file, context);
            else if (words.some((word) => NAMES_TOOL.test(word))) {
                const message = `The script ${stringsOf(head).join('')} that it applies is not in the checkout.`;
                this.scripts.notes.push({ file: context.file, message, isLoss: true });
            }
            return;
        }
        const alias = words.indexOf('plugins');
        const aliased = alias < 0
            ? undefined
            : this.scripts.idOfAlias(words.slice(alias + 1).filter((word) => !/^(?:get|pluginId)$/.test(word)));
        for (const id of aliased === undefined ? words : [aliased]) {
            const file = this.scripts.pluginFile(id);
            if (file !== undefined)
                this.apply(file, context);
            else if (PLUGIN_ID.test(id) && context.project === this.target) {
                this.listener.pluginApplied(context.conditions);
            }
        }
    }
    assignVariable(head, context) {
        const scope = this.scopeOf(context);
        const [left = [], right] = splitAt(head, '=');
        const words = wordsOf(splitAt(left, ':')[0] ?? []);
        const assign = (name, value) => {
            // Which of two values holds is not known when the second is set in a branch.
            const isOpen = name !== undefined &&
                context.conditions.length > 0 &&
                this.variables.has(name) &&
                !/^(?:def|va[lr])$/.test(words[0] ?? '');
            if (name !== undefined)
                this.variables.set(name, isOpen ? undefined : evaluate(value, scope));
        };
        const call = head.findIndex((token) => isSymbol(token, '('));
        const values = call < 0 ? [] : splitAt(head.slice(call + 1, closingOf(head, call)), ',');
        if (words.includes('buildDir') || words.includes('buildDirectory')) {
            const isSet = /^(?:project |layout )*build(?:Dir|Directory)(?: set\b|$)/.test(words.join(' '));
            const folder = isSet ? evaluatePath(right ?? values[0] ?? [], scope) : undefined;
            if (folder !== undefined)
                context.project.outputFolder = folder;
        }
        else if (words[0] === 'val' && words[2] === 'by' && values[0])
            assign(words[1], values[0]);
        else if (!right &&
            values.length === 2 &&
            [...context.around, ...words].some((word) => /^ext(?:ra)?$/.test(word))) {
            assign(stringsOf(head)[0], values[1] ?? []);
        }
        else if (right) {
            const isDeclared = /^(?:def|va[lr]|final|private|String|File|ext|extra|project|rootProject)$/.test(words[0] ?? '');
            const isKnown = words.length === 1 && this.variables.has(words[0] ?? '');
            if (isDeclared || isKnown || context.around.at(-1) === 'ext')
                assign(words.at(-1), right);
        }
    }
}

;// CONCATENATED MODULE: ./src/build/gradle/plugin-settings.ts


const SETTING = /^(?:[gs]et)?(excludeFilter|includeFilter|baselineFile|reportsDir|outputLocation|destination|required|(?:is)?enabled)(?:Config)?$/i;
const FORMATS = /^(?:xml|html|sarif|text)$/;
/** Collects what the scripts set on the SpotBugs extension and tasks of one project. */
class PluginSettings {
    assignments = [];
    /** The conditions of each place that applies the plugin. */
    applications = [];
    /** By format, for the main task. */
    formats = new Map();
    isMainDisabled = false;
    setUpAt;
    /** Whether a filter is set only outside CI, or unset in it. */
    isUnfilteredInCi = false;
    pluginApplied(conditions) {
        this.applications.push(conditions);
    }
    step({ around, head, scope, origin, conditions }) {
        const at = head.findIndex(({ kind, text }) => kind === 'word' && SETTING.test(text));
        const words = [...around, ...wordsOf(at < 0 ? head : head.slice(0, at))];
        const task = taskOf(words);
        if (task !== '' || words[0] === 'spotbugs' || words.includes('SpotBugsExtension'))
            this.setUpAt ??= origin;
        const format = words.includes('reports') ? words.findLast((word) => FORMATS.test(word)) : undefined;
        const isMain = task === 'main' || task === '*';
        // Naming a report creates it, and a new report is on.
        if (format && isMain && !this.formats.has(format)) {
            this.formats.set(format, conditions.length > 0 ? 'conditional' : 'on');
        }
        if (words.includes('onlyIf') && isMain)
            this.isMainDisabled = true;
        const value = at < 0 ? undefined : valueAfter(head, at);
        if (!value)
            return;
        const name = SETTING.exec(head[at]?.text ?? '')?.[1]?.toLowerCase() ?? '';
        const literal = value.length === 1 ? value[0]?.text : undefined;
        if (/required|enabled/.test(name)) {
            const state = conditions.length > 0
                ? 'conditional'
                : literal === 'true'
                    ? 'on'
                    : literal === 'false'
                        ? 'off'
                        : 'conditional';
            if (format && isMain)
                this.formats.set(format, state);
            else if (isMain)
                this.isMainDisabled = state !== 'on';
            return;
        }
        const setting = /location|destination/.test(name)
            ? format === 'xml' && 'xmlReport'
            : ['excludeFilter', 'includeFilter', 'baselineFile', 'reportsDir'].find((own) => own.toLowerCase() === name);
        if (!setting)
            return;
        const isUnset = wordsOf(value)
            .filter((word) => word !== 'File' && word !== 'as')
            .join() === 'null';
        const isCiOnly = conditions.some(({ truth }) => truth === (isUnset ? 'ci' : 'local'));
        if (isCiOnly && setting === 'excludeFilter')
            this.isUnfilteredInCi = true;
        // The build leaves the filter to us there, so it still applies.
        if (isCiOnly && isUnset)
            return;
        const path = isUnset ? null : evaluatePath(value, scope);
        this.assignments.push({ setting, task, path, origin, conditions });
    }
}
function taskOf(words) {
    const name = words.map((word) => /^(?:spot|find)bugs([A-Z]\w*)$/.exec(word)?.[1]).findLast(Boolean);
    if (name !== undefined)
        return name.charAt(0).toLowerCase() + name.slice(1);
    return words.some((word) => /^(?:SpotBugsTask|FindBugs)$/.test(word)) ? '*' : '';
}
/** What `name = x`, `name.set(x)`, `setName(x)` or Groovy's `name x` assigns. Undefined when it is only read. */
function valueAfter(head, at) {
    if (splitAt(head.slice(0, at), '=').length > 1 || /^(?:def|va[lr])$/.test(head[0]?.text ?? '')) {
        return undefined;
    }
    const isGetter = isSymbol(head[at + 1], '(') && isSymbol(head[at + 2], ')');
    const next = at + (isGetter ? 3 : 1);
    const inside = (opening) => head.slice(opening + 1, closingOf(head, opening));
    if (isSymbol(head[next], '='))
        return head.slice(next + 1);
    if (isSymbol(head[next], '('))
        return inside(next);
    if (isSymbol(head[next], '.')) {
        if (!/^(?:set|value|fileValue|convention|assign)$/.test(head[next + 1]?.text ?? ''))
            return undefined;
        return isSymbol(head[next + 2], '(') ? inside(next + 2) : head.slice(next + 2);
    }
    return head[next] && head[next].kind !== 'symbol' ? head.slice(next) : undefined;
}

;// CONCATENATED MODULE: ./src/build/gradle/scripts.ts





const PRECOMPILED = /(?:^|\/)src\/main\/(?:kotlin|groovy)\//;
/** The project's Gradle scripts and convention plugins, each parsed once. */
class Scripts {
    files;
    notes = [];
    parsed = new Map();
    all;
    plugins;
    catalogText;
    constructor(files) {
        this.files = files;
        this.all = files
            .find((name) => /.\.gradle(?:\.kts)?$/.test(name))
            .filter((path) => !isInBuildOutput(path));
    }
    statementsOf(file) {
        return collections_cached(this.parsed, file, () => {
            try {
                return parseScript(textOf(this.files, file));
            }
            catch (error) {
                this.notes.push({ file, message: `The script was not read: ${messageOf(error)}.`, isLoss: true });
                return [];
            }
        });
    }
    /** The script named `build`, or after its folder as some builds have it. */
    buildFileIn(folder) {
        return ['build', baseName(folder)]
            .flatMap((name) => [`${name}.gradle`, `${name}.gradle.kts`])
            .map((name) => joinPath(folder, name))
            .find((path) => this.files.has(path));
    }
    /** The source of a convention plugin of this project. */
    pluginFile(id) {
        this.plugins ??= this.findPlugins();
        return this.plugins.get(id);
    }
    /** The plugin's ID for `libs.plugins.a.b`. */
    idOfAlias(words) {
        const name = words.map((word) => word.replace(/\W/g, '')).join('[-_.]');
        const section = this.catalogs().split('[plugins]').slice(1).join('');
        return new RegExp(`^${name}\\s*=\\s*(?:\\{[^}]*?\\bid\\s*=\\s*)?["']([^"':]+)`, 'm').exec(section)?.[1];
    }
    /** The major version of the SpotBugs plugin, where it is written out. */
    pluginVersion() {
        const properties = this.files.find((name) => name === 'gradle.properties');
        const text = [...this.all, ...properties].map((file) => textOf(this.files, file)).join('\n') + this.catalogs();
        const reference = /id\s*=\s*"com\.github\.spotbugs"\s*,\s*version\.ref\s*=\s*"([\w-]+)"/.exec(text)?.[1];
        const spellings = [
            /com\.github\.spotbugs(?:-base)?["']\)?[\s,]*version[\s(=]*["'](\d+)/,
            /spotbugs-gradle-plugin:(\d+)/,
            /spotbugs[-_.]?(?:gradle[-_.]?)?plugin[-_.]?(?:version)?\s*=\s*["']?(\d+)/i,
            ...(reference === undefined ? [] : [new RegExp(`^${reference}\\s*=\\s*"(\\d+)`, 'm')]),
        ];
        const version = spellings.map((spelling) => spelling.exec(text)?.[1]).find(Boolean);
        return version === undefined ? undefined : Number(version);
    }
    catalogs() {
        return (this.catalogText ??= this.files
            .find((name) => name.endsWith('.versions.toml'))
            .map((file) => textOf(this.files, file))
            .join('\n'));
    }
    findPlugins() {
        const plugins = new Map();
        const register = (id, className) => {
            const simple = className.replace(/.*\./, '');
            const [file] = this.files.find((name) => name.startsWith(`${simple}.`) && /\.(?:kt|groovy|java)$/.test(name));
            if (file !== undefined)
                plugins.set(id, file);
        };
        for (const file of this.all) {
            const text = textOf(this.files, file);
            if (PRECOMPILED.test(file)) {
                const name = baseName(file).replace(/\.gradle(?:\.kts)?$/, '');
                const prefix = /^package\s+([\w.]+)/m.exec(text)?.[1];
                plugins.set(prefix === undefined ? name : `${prefix}.${name}`, file);
            }
            for (const [block] of text.includes('implementationClass') ? text.matchAll(/\{[^{}]*\}/g) : []) {
                const [id, className] = ['id', 'implementationClass'].map((key) => new RegExp(`\\b${key}\\s*=\\s*["']([\\w.-]+)`).exec(block)?.[1]);
                if (id && className)
                    register(id, className);
            }
        }
        for (const file of this.files.find((name) => name.endsWith('.properties'))) {
            if (!folderOf(file).endsWith('resources/META-INF/gradle-plugins') || isInBuildOutput(file))
                continue;
            const className = /implementation-class\s*=\s*(\S+)/.exec(textOf(this.files, file))?.[1];
            if (className)
                register(baseName(file).replace(/\.properties$/, ''), className);
        }
        return plugins;
    }
}

;// CONCATENATED MODULE: ./src/build/gradle/settings.ts



/** The projects of the build in `root`, by their Gradle path. `scriptFolders` holds every folder that looks like a project. */
function projectsOf(root, settings, scriptFolders) {
    const projects = new Map();
    const put = (path, folder) => {
        const name = path === ':' ? baseName(folder) : path.replace(/.*:/, '');
        const project = { path, name, folder, outputFolder: joinPath(folder, 'build') };
        projects.set(path, project);
        return project;
    };
    const scope = { project: put(':', root), projects, variables: new Map() };
    const read = ({ head, body }) => {
        const words = wordsOf(head);
        const strings = stringsOf(head).filter((text) => !text.includes('$'));
        const paths = strings.map((text) => text.replace(/^:?/, ':'));
        if (words[0] === 'include') {
            for (const path of paths)
                put(path, joinPath(root, path.slice(1).replaceAll(':', '/')));
        }
        else if (words.includes('projectDir') && paths[0] !== undefined) {
            const folder = evaluatePath(splitAt(head, '=')[1] ?? [], scope);
            if (folder !== undefined)
                put(paths[0], folder);
        }
        else if (words[0] === 'rootProject' && words[1] === 'name')
            scope.project.name = strings[0] ?? '';
        body?.forEach(read);
    };
    settings.forEach(read);
    // Settings may list their projects in a loop, so such a folder counts as one too.
    const known = new Set([...projects.values()].map(({ folder }) => folder));
    for (const folder of scriptFolders) {
        if (known.has(folder) || !isUnder(folder, root))
            continue;
        put(`:${folder.slice(root === '' ? 0 : root.length + 1).replaceAll('/', ':')}`, folder);
    }
    return projects;
}

;// CONCATENATED MODULE: ./src/build/gradle/modules.ts






/** From this version on, the plugin writes no report unless it is asked to. */
const FIRST_VERSION_WITHOUT_XML = 5;
/** `buildFiles` are the project's build and settings scripts. */
function gradleModules(files, buildFiles) {
    if (buildFiles.length === 0)
        return { modules: [], notes: [] };
    const scripts = new Scripts(files);
    const settingsFiles = new Map(buildFiles.filter((file) => baseName(file).startsWith('settings')).map((file) => [folderOf(file), file]));
    // A project that is configured from above has no script, but its report gives it away.
    const analysed = files
        .find((name) => name === 'main.xml')
        .flatMap((path) => /^(.+)\/build\/reports\/spotbugs\/main\.xml$/.exec(path)?.[1] ?? []);
    const folders = new Set([...buildFiles.map(folderOf), ...analysed]);
    const rootOf = (folder) => {
        const above = foldersUp(folder);
        const own = above.find((candidate) => settingsFiles.has(candidate) || baseName(candidate) === 'buildSrc');
        return own ?? above.findLast((candidate) => folders.has(candidate)) ?? folder;
    };
    const xmlByDefault = (scripts.pluginVersion() ?? FIRST_VERSION_WITHOUT_XML) < FIRST_VERSION_WITHOUT_XML;
    const notes = [];
    const modules = [...groupBy(folders, rootOf)].flatMap(([root, scriptFolders]) => {
        const settingsFile = settingsFiles.get(root);
        const projects = projectsOf(root, settingsFile ? scripts.statementsOf(settingsFile) : [], scriptFolders);
        return [...projects.values()].map((project) => {
            const settings = new PluginSettings();
            const ancestors = foldersUp(project.path.slice(1).replaceAll(':', '/'))
                .reverse()
                .flatMap((path) => projects.get(`:${path.replaceAll('/', ':')}`) ?? []);
            new Interpreter(scripts, projects, project, settings).run(ancestors);
            const buildFile = scripts.buildFileIn(project.folder) ?? scripts.buildFileIn(root) ?? settingsFile ?? '';
            return {
                ...describe(project, settings, files, notes),
                buildFile,
                buildRoot: root,
                xml: xmlOf(settings, xmlByDefault),
            };
        });
    });
    return { modules, notes: [...scripts.notes, ...notes] };
}
function xmlOf({ formats }, byDefault) {
    return formats.get('xml') ?? (byDefault && formats.size === 0 ? 'on' : 'off');
}
function describe({ folder, outputFolder }, settings, files, notes) {
    const { assignments, applications, isMainDisabled } = settings;
    const tasks = new Set(assignments.map(({ task }) => task).filter((task) => task !== '' && task !== '*'));
    const moved = assignments.flatMap(({ setting, path, task, origin }) => {
        if (setting !== 'reportsDir' && setting !== 'xmlReport')
            return [];
        if (!path) {
            notes.push({ ...origin, message: 'Where the report goes could not be resolved.', isLoss: true });
            return [];
        }
        return [setting === 'reportsDir' ? { path: joinPath(path, '*.xml'), origin } : { path, task, origin }];
    });
    const isDeclared = applications.some(({ length }) => length === 0) && !isMainDisabled;
    return {
        tool: 'gradle',
        folder,
        files: filesOf('*', settings, files, notes),
        filesByTask: new Map([...tasks].map((task) => [task, filesOf(task, settings, files, notes)])),
        filtersInCi: !settings.isUnfilteredInCi,
        setUpAt: settings.setUpAt,
        reports: [...moved, { path: joinPath(outputFolder, 'reports/spotbugs/*.xml'), origin: undefined }],
        analysis: isDeclared ? 'declared' : 'none',
        outputFolder,
        classFolder: joinPath(outputFolder, 'classes/*/main'),
        failThreshold: undefined,
    };
}
function filesOf(task, { assignments, applications }, files, notes) {
    /** A task's own setting beats the extension's, and a later one an earlier. */
    const inOrder = (setting) => [[''], ['*', task]].flatMap((owners) => assignments.filter((assignment) => assignment.setting === setting && owners.includes(assignment.task)));
    // A branch that also applies the plugin was taken, or there would be no report.
    const holds = ({ conditions }) => conditions.every((condition) => condition.truth === 'local' ||
        (applications.length > 0 && applications.every((own) => own.includes(condition))));
    /** The last that surely holds, with those after it that may. */
    const contenders = (setting) => {
        const all = inOrder(setting);
        return all.slice(Math.max(0, all.findLastIndex(holds)));
    };
    const toFiles = ({ setting, path, origin }) => {
        if (path === null)
            return [];
        if (path !== undefined && files.read(path))
            return [{ path, origin }];
        const why = path === undefined ? 'only Gradle can work out its value' : `${path} is not in the checkout`;
        notes.push({ ...origin, message: `${setting} could not be resolved: ${why}.`, isLoss: true });
        return [];
    };
    const settled = (setting, isSure) => {
        const [first, ...rest] = contenders(setting);
        if (!first)
            return [];
        return isSure(first) && rest.every(({ path }) => path === first.path) ? toFiles(first) : undefined;
    };
    const excludes = settled('excludeFilter', holds);
    const includes = settled('includeFilter', ({ conditions }) => conditions.length === 0);
    for (const { origin } of includes ? [] : contenders('includeFilter')) {
        const message = 'This include filter depends on a condition, so it is not applied here. To apply it, set include-filter.';
        notes.push({ ...origin, message, isLoss: false });
    }
    return {
        excludes: excludes ?? [],
        includes: includes ?? [],
        baselines: contenders('baselineFile').flatMap(toFiles),
        possibleExcludes: excludes ? [] : contenders('excludeFilter').flatMap(toFiles),
    };
}

;// CONCATENATED MODULE: ./src/build/maven/named-files.ts



const FILE_PARAMETERS = ['excludeFilterFile', 'includeFilterFile', 'excludeBugsFile'];
/** The parameter and its plural, which the plugin applies side by side. */
function fileSettings(model, parameter) {
    const single = model.setting(parameter);
    return [...(single ? [single] : []), ...model.list(`${parameter}s`)];
}
/** The files that a parameter names, and a note on each that is not in the checkout. */
function namedFiles(reactor, model, parameter) {
    const found = [];
    const lost = [];
    for (const { value, origin } of fileSettings(model, parameter)) {
        for (const entry of value.split(',').map((part) => part.trim())) {
            const unknown = /\$\{[^}]*\}/.exec(entry)?.[0];
            const path = entry === '' || unknown ? undefined : locate(reactor, model, entry);
            if (path !== undefined)
                found.push({ path, origin });
            else if (entry !== '') {
                const why = unknown
                    ? `${unknown} is not set in the build files`
                    : `${readable(entry)} is not in the checkout`;
                // Maven takes a value that is one unset property for no filter.
                lost.push({
                    ...origin,
                    message: `${parameter} could not be resolved: ${why}.`,
                    isLoss: unknown !== entry,
                });
            }
        }
    }
    return { found, lost };
}
/** The plugin tries Maven's working directory, then the module, then its own classpath. */
function locate(reactor, model, entry) {
    const isFile = (path) => path !== undefined && reactor.files.read(path) !== undefined;
    const onDisk = [model.top, model.pom.folder].map((folder) => resolveIn(folder, entry)).find(isFile);
    if (onDisk !== undefined || isAbsoluteForm(entry))
        return onDisk;
    const resource = entry.replace(/^(?:classpath:)?\/*/, '');
    const providers = [
        ...model.plugins.flatMap(({ element }) => childrenAt(element, 'dependencies')),
        ...model.layers.flatMap(({ element }) => childrenAt(element, 'build', 'extensions')),
    ].flatMap((dependency) => reactor.withArtifactId(model.expand(textAt(dependency, 'artifactId') ?? '')));
    const usual = providers.map(({ folder }) => joinPath(folder, `src/main/resources/${resource}`)).find(isFile);
    if (usual !== undefined || providers.length === 0)
        return usual;
    const [only, second] = reactor.files
        .find((name) => name === baseName(resource))
        .filter((path) => endsWithPath(path, resource) && !isInBuildOutput(path))
        .filter((path) => providers.some(({ folder }) => isUnder(path, folder)));
    return second === undefined ? only : undefined;
}

;// CONCATENATED MODULE: ./src/build/maven/pom.ts


const IRRELEVANT = ['dependencies', 'dependencyManagement', 'developers', 'contributors', 'repositories'];
function readPom(files, file) {
    const root = readBuildXml(files, file, IRRELEVANT);
    return {
        file,
        folder: folderOf(file),
        artifactId: textAt(root, 'artifactId'),
        groupId: textAt(root, 'groupId') ?? textAt(root, 'parent', 'groupId'),
        own: layerOf(file, root, undefined),
        profiles: childrenAt(root, 'profiles').map((profile) => layerOf(file, profile, textAt(profile, 'id') ?? 'default')),
    };
}
function layerOf(file, element, profile) {
    const spotBugsIn = (...names) => {
        const plugins = childrenAt(element, ...names, 'plugins');
        const named = (id) => plugins.findLast((plugin) => textAt(plugin, 'artifactId') === id);
        return named('spotbugs-maven-plugin') ?? named('findbugs-maven-plugin');
    };
    const plugins = [
        ...childrenAt(element, 'build', 'pluginManagement', 'plugins'),
        ...childrenAt(element, 'build', 'plugins'),
    ];
    return {
        file,
        element,
        profile,
        properties: new Map(childrenAt(element, 'properties').map((property) => [property.name, property])),
        managed: spotBugsIn('build', 'pluginManagement'),
        declared: spotBugsIn('build'),
        reporting: spotBugsIn('reporting'),
        folderProperties: new Map(plugins.flatMap(folderPropertiesOf)),
    };
}
/** build-helper-maven-plugin and directory-maven-plugin are the usual ways to name the top folder. */
function folderPropertiesOf(plugin) {
    return childrenAt(plugin, 'executions').flatMap((execution) => {
        const goals = goalsOf(execution);
        const setting = (...names) => textAt(execution, 'configuration', ...names) ?? textAt(plugin, 'configuration', ...names);
        if (goals.includes('rootlocation')) {
            return [[setting('rootLocationProperty') ?? 'rootlocation', undefined]];
        }
        if (!goals.some((goal) => /^(?:highest-basedir|execution-root|directory-of)$/.test(goal)))
            return [];
        return [[setting('property') ?? '', setting('project', 'artifactId')]];
    });
}
function goalsOf(execution) {
    return childrenAt(execution, 'goals').map(({ text }) => text.trim());
}
function parentElement({ own }) {
    return childAt(own.element, 'parent');
}

;// CONCATENATED MODULE: ./src/build/maven/model.ts



const TOP_PROPERTIES = ['session.executionRootDirectory', 'session.topDirectory', 'user.dir', 'rootlocation'];
const DOT_MVN_PROPERTIES = ['maven.multiModuleProjectDirectory', 'session.rootDirectory', 'rootDirectory'];
/** Ends properties that refer to themselves, or that double at each step. */
const model_MAX_EXPANSIONS = 200;
/** One module's effective POM under one set of profiles, as far as SpotBugs goes. */
class Model {
    reactor;
    lineage;
    layers;
    execution;
    pom;
    top;
    /** `spotbugs`, or `findbugs` for the old plugin. */
    prefix;
    /** The plugin's elements that reach this module, the weakest first. */
    plugins;
    commandLine;
    /** `layers` come weakest first. `execution` adds that execution's configuration. */
    constructor(reactor, lineage, layers, execution = 'default-cli') {
        this.reactor = reactor;
        this.lineage = lineage;
        this.layers = layers;
        this.execution = execution;
        this.pom = lineage.at(-1);
        this.top = reactor.topOf(this.pom).folder;
        this.commandLine = reactor.commandLineIn(this.top);
        const all = ['managed', 'declared'].flatMap((section) => layers.flatMap((layer) => {
            const element = layer[section];
            const isInherited = layer.file === this.pom.file || textAt(element, 'inherited') !== 'false';
            return element && isInherited ? [{ element, layer }] : [];
        }));
        const isOld = ({ element }) => textAt(element, 'artifactId') === 'findbugs-maven-plugin';
        this.prefix = all.length > 0 && all.every(isOld) ? 'findbugs' : 'spotbugs';
        this.plugins = all.filter((plugin) => isOld(plugin) === (this.prefix === 'findbugs'));
    }
    get isDeclared() {
        return this.plugins.some(({ element, layer }) => element === layer.declared);
    }
    get executions() {
        return this.plugins.flatMap(({ element }) => childrenAt(element, 'executions'));
    }
    get outputFolder() {
        return this.expand('${project.build.directory}');
    }
    forExecution(id) {
        return new Model(this.reactor, this.lineage, this.layers, id);
    }
    /** Configuration beats the plugin's own property, and a module's replaces its parent's. */
    setting(parameter, property = parameter) {
        const [configured] = this.configured(parameter);
        const setting = configured && this.toSetting(configured.element, configured.layer);
        if (setting?.value || configured?.element.attributes['combine.self'] === 'override') {
            return setting?.value ? setting : undefined;
        }
        const own = this.property(`${this.prefix}.${property}`);
        const value = own && this.expand(own.value);
        return own && value ? { value, origin: own.origin } : undefined;
    }
    /** The entries of a parameter such as `excludeFilterFiles`. */
    list(parameter) {
        const entries = [];
        for (const { element, layer } of this.configured(parameter)) {
            entries.push(...element.children.map((child) => ({
                ...this.toSetting(child, layer),
                configured: { element, layer },
            })));
            if (element.attributes['combine.children'] !== 'append')
                break;
        }
        const plain = entries.length === 0 ? this.setting(parameter) : undefined;
        return plain ? [plain] : entries;
    }
    /** Leaves `${name}` where the property is not known. */
    expand(text) {
        let budget = model_MAX_EXPANSIONS;
        const fill = (value) => value.replace(/\$\{([^{}]+)\}/g, (whole, name) => {
            const found = budget-- > 0 ? (this.builtIn(name) ?? this.property(name)?.value ?? this.folder(name)) : undefined;
            return found === undefined ? whole : fill(found);
        });
        return fill(text);
    }
    property(name) {
        const given = this.commandLine.properties.get(name);
        if (given) {
            const file = joinPath(this.commandLine.folder, '.mvn/maven.config');
            return { value: given.value, origin: { file, line: given.line } };
        }
        const layer = this.layers.findLast(({ properties }) => properties.has(name));
        const element = layer?.properties.get(name);
        return (layer && element && { value: element.text.trim(), origin: { file: layer.file, line: element.line } });
    }
    /** The elements that set a parameter, the strongest first. An empty one inherits, unless it overrides. */
    configured(parameter) {
        const owners = [
            ...this.plugins,
            ...this.plugins.flatMap(({ element, layer }) => childrenAt(element, 'executions')
                .filter((execution) => (textAt(execution, 'id') ?? 'default') === this.execution)
                .map((execution) => ({ element: execution, layer }))),
        ];
        const found = [];
        for (const { element: owner, layer } of owners.reverse()) {
            const configuration = childAt(owner, 'configuration');
            const element = childAt(configuration, parameter);
            const overrides = element?.attributes['combine.self'] === 'override';
            if (element && (overrides || element.text.trim() !== '' || element.children.length > 0)) {
                found.push({ element, layer });
            }
            if (overrides || configuration?.attributes['combine.self'] === 'override')
                break;
        }
        return found;
    }
    toSetting(element, layer) {
        return {
            value: this.expand(element.text.trim()),
            origin: { file: layer.file, line: element.line },
            configured: { element, layer },
        };
    }
    builtIn(name) {
        const [, parents = '', field = ''] = /^(?:project\.|pom\.)?((?:parent\.)*)(.*)$/s.exec(name) ?? [];
        const pom = this.lineage.at(-1 - parents.length / 'parent.'.length);
        const inBuild = (key) => this.layers.map(({ element }) => textAt(element, 'build', key)).findLast(Boolean);
        const below = (path) => (/^[$/]/.test(path) ? path : `\${basedir}/${path}`);
        if (!pom)
            return undefined;
        if (/^base(?:dir(?:\.(?:absolutePath|path))?|Uri)$/.test(field))
            return absoluteForm(pom.folder);
        if (field === 'basedir.parent')
            return `${absoluteForm(pom.folder)}/..`;
        if (!name.includes('.'))
            return undefined;
        if (field === 'artifactId')
            return pom.artifactId;
        if (field === 'build.directory')
            return below(inBuild('directory') ?? 'target');
        if (field === 'build.outputDirectory') {
            return below(inBuild('outputDirectory') ?? '${project.build.directory}/classes');
        }
        return field === 'reporting.outputDirectory' ? '${project.build.directory}/site' : undefined;
    }
    /** Folders that Maven or a helper plugin sets while it runs. */
    folder(name) {
        if (DOT_MVN_PROPERTIES.includes(name.replace(/^project\./, ''))) {
            return absoluteForm(this.commandLine.folder);
        }
        const layer = this.layers.findLast(({ folderProperties }) => folderProperties.has(name));
        const artifactId = layer?.folderProperties.get(name);
        if (artifactId === undefined) {
            return layer || TOP_PROPERTIES.includes(name) ? absoluteForm(this.top) : undefined;
        }
        const [module] = this.reactor.withArtifactId(this.expand(artifactId.replace(`\${${name}}`, '')));
        return module && absoluteForm(module.folder);
    }
}

;// CONCATENATED MODULE: ./src/build/maven/profiles.ts



function modelsOf(reactor, lineage) {
    const plain = new Model(reactor, lineage, lineage.map(({ own }) => own));
    const { profiles: given } = reactor.commandLineIn(plain.top);
    const activities = new Map(lineage.flatMap(({ profiles }) => profiles.map((layer) => [layer, activityOf(layer, plain, reactor, given)])));
    const modelWith = (wanted, extra) => new Model(reactor, lineage, lineage.flatMap(({ own, profiles }) => {
        const active = profiles.filter((layer) => layer.profile === extra || wanted.includes(activities.get(layer) ?? 'off'));
        const isDefault = ({ element, profile = '' }) => textAt(element, 'activation', 'activeByDefault') === 'true' && !given.includes(`!${profile}`);
        return [own, ...(active.length > 0 ? active : profiles.filter(isDefault))];
    }));
    const usual = ['on', 'usual', 'local'];
    const asked = [...activities]
        .filter(([layer, activity]) => activity === 'asked' && (layer.managed ?? layer.declared ?? layer.properties.size > 0))
        .map(([{ profile = '' }]) => profile);
    return {
        usual: modelWith(usual),
        inCi: modelWith(['on', 'usual']),
        bare: modelWith(['on']),
        asked: [...new Set(asked)].map((profile) => ({ profile, model: modelWith(usual, profile) })),
    };
}
function activityOf({ element, profile = '' }, plain, reactor, given) {
    if (given.includes(profile))
        return 'on';
    if (given.includes(`!${profile}`))
        return 'off';
    const activation = childAt(element, 'activation');
    const conditions = (activation?.children ?? []).flatMap((condition) => {
        switch (condition.name) {
            case 'activeByDefault':
                return [];
            case 'file': {
                const exists = textAt(condition, 'exists');
                const written = plain.expand(exists ?? textAt(condition, 'missing') ?? '');
                const path = written.includes('${') ? undefined : resolveIn(plain.pom.folder, written);
                if (path === undefined)
                    return ['asked'];
                return [reactor.files.has(path) === (exists !== undefined) ? 'on' : 'off'];
            }
            case 'property': {
                const [name = '', value = ''] = [textAt(condition, 'name'), textAt(condition, 'value')];
                const set = reactor.commandLineIn(plain.top).properties.get(name.replace(/^!/, ''))?.value;
                const isNegated = name.startsWith('!') || value.startsWith('!');
                if (set !== undefined) {
                    return [(value === '' || value.replace(/^!/, '') === set) === isNegated ? 'off' : 'on'];
                }
                if (!isNegated)
                    return ['asked'];
                return [/^!?env\.(?:CI|GITHUB_\w+)$/.test(name) ? 'local' : 'usual'];
            }
            case 'jdk':
                // Any JDK of today is in a range that is open at the top.
                return [/,\s*[)\]]$/.test(condition.text.trim()) ? 'usual' : 'asked'];
            default:
                return ['asked'];
        }
    });
    return (['off', 'asked', 'local', 'usual', 'on'].find((weakest) => conditions.includes(weakest)) ??
        'asked');
}

;// CONCATENATED MODULE: ./src/build/maven/modules.ts






function mavenModules(reactor) {
    const notes = [];
    const modules = reactor.poms.flatMap((pom) => {
        const lineage = reactor.lineageOf(pom);
        if (lineage) {
            const own = [];
            const module = modules_moduleOf(reactor, modelsOf(reactor, lineage), own);
            notes.push(...own.map((note) => ({ ...note, folders: [pom.folder] })));
            return [module];
        }
        notes.push({ file: pom.file, message: 'Its parents go in a circle, so it was not read.', isLoss: true });
        return [];
    });
    return { modules, notes: [...reactor.notes, ...notes] };
}
function modules_moduleOf(reactor, models, notes) {
    const { usual, inCi, asked } = models;
    const { pom } = usual;
    const all = [usual, ...asked.map(({ model }) => model)];
    const inModule = (value, otherwise) => (value.includes('${') ? undefined : resolveIn(pom.folder, value)) ?? joinPath(pom.folder, otherwise);
    const reports = new Map(all
        .flatMap((model) => reportOf(model, notes))
        .reverse()
        .map((report) => [report.path, report]));
    const excludesIn = (model) => namedFiles(reactor, model, 'excludeFilterFile').found.length;
    const [plugin] = all.flatMap(({ plugins }) => plugins);
    const analysis = analysisOf(models);
    const threshold = usual.setting('failThreshold');
    return {
        tool: 'maven',
        folder: pom.folder,
        buildFile: pom.file,
        setUpAt: plugin && { file: plugin.layer.file, line: plugin.element.line },
        buildRoot: usual.top,
        // An aggregator often inherits a path that exists only in its modules.
        files: modules_filesOf(reactor, models, analysis === 'none' ? [] : notes),
        filesByTask: new Map(),
        filtersInCi: excludesIn(inCi) >= excludesIn(usual),
        reports: [...reports.values()],
        xml: 'on',
        analysis,
        outputFolder: inModule(usual.outputFolder, 'target'),
        classFolder: inModule(usual.setting('classFilesDirectory')?.value ?? usual.expand('${project.build.outputDirectory}'), 'target/classes'),
        failThreshold: threshold && { value: threshold.value, origin: threshold.origin },
    };
}
function reportFolder(model) {
    const value = model.setting(`${model.prefix}XmlOutputDirectory`, '')?.value ?? model.outputFolder;
    return value.includes('${') ? undefined : resolveIn(model.pom.folder, value);
}
function reportOf(model, notes) {
    const { prefix } = model;
    const name = model.setting(`${prefix}XmlOutputFilename`, 'outputXmlFilename');
    const origin = (name ?? model.setting(`${prefix}XmlOutputDirectory`, ''))?.origin;
    const folder = reportFolder(model);
    const path = folder === undefined ? undefined : resolveIn(folder, name?.value ?? `${prefix}Xml.xml`);
    if (path !== undefined && !path.includes('${'))
        return [{ path, origin }];
    notes.push({
        file: model.pom.file,
        ...origin,
        message: 'Where the report goes could not be resolved.',
        isLoss: true,
    });
    return [];
}
function analysisOf({ usual, inCi, asked }) {
    const maySkip = (model) => (model.setting('skip')?.value ?? 'false') !== 'false';
    // A profile that skips every module, such as for a quick build, says nothing about this one.
    const ownProfiles = asked.filter(({ model }) => model.setting('skip')?.origin.file === usual.pom.file);
    const phases = new Map(usual.executions.map((own) => [textAt(own, 'id'), textAt(own, 'phase')]));
    const isUnbound = phases.size > 0 && [...phases.values()].every((phase) => phase === 'none' || phase === '');
    const isSkipped = [
        usual,
        inCi,
        ...ownProfiles.map(({ model }) => model),
        ...[...phases.keys()].map((id) => usual.forExecution(id ?? 'default')),
    ].some(maySkip);
    if (isSkipped || isUnbound || textAt(usual.pom.own.element, 'packaging') === 'pom')
        return 'none';
    return [usual, ...asked.map(({ model }) => model)].some((model) => model.isDeclared)
        ? 'declared'
        : 'possible';
}
function modules_filesOf(reactor, models, notes) {
    const { usual, inCi, bare, asked } = models;
    const found = (model, parameter) => namedFiles(reactor, model, parameter).found;
    const keyOf = (model) => found(model, 'excludeFilterFile')
        .map(({ path }) => path)
        .join();
    // Only the `spotbugs` goal reads its execution's configuration. `check` starts an analysis of its own.
    const executions = usual.executions.map((execution) => ({
        model: usual.forExecution(textAt(execution, 'id') ?? 'default'),
        analyses: goalsOf(execution).includes(usual.prefix),
    }));
    const others = [...asked, ...executions].map(({ model }) => model);
    /** The plugin copies each file that it applies beside its report. */
    const wasApplied = (model) => {
        const excludes = found(model, 'excludeFilterFile');
        const copyOf = (path) => reactor.files.read(joinPath(reportFolder(model) ?? '', baseName(path)));
        return (excludes.length > 0 &&
            excludes.every(({ path }) => copyOf(path)?.equals(reactor.files.read(path))));
    };
    const usualKey = keyOf(usual);
    const rivals = others.filter((model) => keyOf(model) !== usualKey);
    // Where only one profile or execution sets the plugin up, a report means that it ran.
    const setUps = [
        ...(usual.plugins.length === 0 ? asked.filter(({ model }) => model.plugins.length > 0) : []),
        ...executions.filter(({ analyses }) => analyses),
    ].map(({ model }) => model);
    const onlySetUp = usualKey === '' && new Set(setUps.map(keyOf)).size === 1 ? setUps[0] : undefined;
    const chosen = (rivals.length > 0 ? [usual, ...rivals].find(wasApplied) : undefined) ?? onlySetUp ?? usual;
    const take = (parameter) => {
        const { found: files, lost } = namedFiles(reactor, chosen, parameter);
        notes.push(...lost);
        return files;
    };
    const excludes = take('excludeFilterFile');
    const includes = take('includeFilterFile').filter(({ path, origin }) => {
        const isSure = [usual, inCi, bare, ...others].every((model) => found(model, 'includeFilterFile').some((other) => other.path === path));
        const message = `The include filter ${path} depends on a profile, so it is not applied here. To apply it, set include-filter.`;
        if (!isSure)
            notes.push({ ...origin, message, isLoss: false });
        return isSure;
    });
    for (const { file, reporting } of excludes.length === 0 ? usual.layers : []) {
        const line = childAt(reporting, 'configuration', 'excludeFilterFile')?.line;
        const message = 'The spotbugs and check goals ignore a filter under <reporting>.';
        if (line !== undefined)
            notes.push({ file, line, message, isLoss: false });
    }
    return {
        excludes,
        includes,
        baselines: take('excludeBugsFile'),
        possibleExcludes: [usual, ...rivals]
            .flatMap((model) => found(model, 'excludeFilterFile'))
            .filter(({ path }) => !excludes.some((taken) => taken.path === path)),
    };
}

;// CONCATENATED MODULE: ./src/build/maven/reactor.ts







/** The POMs of a project, and how they inherit from and aggregate one another. */
class Reactor {
    files;
    notes = [];
    byFile = new Map();
    byArtifact;
    aggregators = new Map();
    parents = new Map();
    commandLines = new Map();
    poms;
    constructor(files, pomFiles) {
        this.files = files;
        const poms = new Set(pomFiles.flatMap((file) => this.pomAt(file) ?? []));
        for (const pom of poms) {
            for (const module of this.modulesOf(pom)) {
                collections_cached(this.aggregators, module, () => pom);
                poms.add(module);
            }
        }
        this.poms = [...poms];
        this.byArtifact = groupBy(this.poms, ({ artifactId }) => artifactId);
    }
    /** The POM and its ancestors in the checkout, the oldest first. Undefined when they go in a circle. */
    lineageOf(pom) {
        const lineage = [];
        for (let next = pom; next; next = this.parentOf(next)) {
            if (lineage.includes(next))
                return undefined;
            lineage.unshift(next);
        }
        return lineage;
    }
    /** The POM on which Maven is run to build this one. */
    topOf(pom) {
        const seen = new Set([pom]);
        let top = pom;
        for (let next; (next = this.aggregators.get(top)) && !seen.has(next); top = next)
            seen.add(next);
        return top;
    }
    withArtifactId(artifactId) {
        return artifactId === undefined ? [] : (this.byArtifact.get(artifactId) ?? []);
    }
    commandLineIn(top) {
        return collections_cached(this.commandLines, top, () => {
            const folder = foldersUp(top).find((above) => this.files.has(joinPath(above, '.mvn'))) ?? top;
            const lines = textOf(this.files, joinPath(folder, '.mvn/maven.config'))
                .split('\n')
                .map((line) => line.replace(/^\s*#.*/, ''));
            const properties = lines.flatMap((text, index) => [...text.matchAll(/(?:^|\s)-D([^\s=]+)(?:=(\S*))?/g)].map(([, name = '', value = 'true']) => [name, { value, line: index + 1 }]));
            const profiles = [...lines.join(' ').matchAll(/(?:^|\s)(?:-P|--activate-profiles[ =])\s*(\S+)/g)];
            return {
                folder,
                properties: new Map(properties),
                profiles: profiles.flatMap(([, list = '']) => list.split(',')),
            };
        });
    }
    pomAt(file) {
        return collections_cached(this.byFile, file, () => {
            try {
                return readPom(this.files, file);
            }
            catch (error) {
                this.notes.push({ message: `A build file was not read: ${messageOf(error)}`, isLoss: true });
                return undefined;
            }
        });
    }
    /** The POM that a path in another POM leads to. The path names a file or its folder. */
    follow(from, written) {
        const path = resolveIn(from.folder, written);
        const file = path === undefined || path.endsWith('.xml') ? path : joinPath(path, 'pom.xml');
        return file !== undefined && (this.byFile.has(file) || this.files.has(file))
            ? this.pomAt(file)
            : undefined;
    }
    modulesOf(pom) {
        return [pom.own, ...pom.profiles]
            .flatMap(({ element }) => [...childrenAt(element, 'modules'), ...childrenAt(element, 'subprojects')])
            .flatMap(({ text }) => this.follow(pom, text) ?? []);
    }
    parentOf(pom) {
        return collections_cached(this.parents, pom, () => {
            const parent = parentElement(pom);
            if (!parent)
                return undefined;
            const [artifactId, groupId] = [textAt(parent, 'artifactId'), textAt(parent, 'groupId')];
            const fits = (other) => (artifactId ?? other.artifactId) === other.artifactId &&
                (groupId === undefined ||
                    groupId === other.groupId ||
                    `${groupId}${other.groupId ?? '$'}`.includes('$'));
            const path = textAt(parent, 'relativePath') ?? '..';
            const beside = path === '' ? undefined : this.follow(pom, path);
            if (beside && fits(beside))
                return beside;
            const [only, second] = this.withArtifactId(artifactId).filter((other) => other !== pom && fits(other));
            if (only && !second)
                return only;
            this.notes.push({
                file: pom.file,
                line: parent.line,
                message: `The parent ${artifactId ?? ''} is not in the checkout, so what it sets is not known.`,
                isLoss: false,
            });
            return undefined;
        });
    }
}

;// CONCATENATED MODULE: ./src/build/build.ts








const GRADLE_FILE = /^(?:build|settings)\.gradle(?:\.kts)?$/;
/** Whether a change to this file can change what the build gives to SpotBugs. */
function mayConfigureBuild(path) {
    return /(?:^|\/)(?:[^/]*pom[^/]*\.xml|build\.xml|maven\.config|gradle\.properties|[^/]+\.(?:gradle(?:\.kts)?|versions\.toml))$/.test(path);
}
/** The files of one name that are part of the build, and not a test's fixture or a copy. */
function findBuildFiles(files, test) {
    return files
        .find(test)
        .filter((path) => !/(?:^|\/)src\/(?:it|\w*[tT]est|main\/resources)\//.test(path))
        .filter((path) => !isInBuildOutput(path.replace(/(?:^|\/)build\/(?=pom\.xml$)/, '')));
}
/** What the project's build files say of SpotBugs. They are read, never run, and none can fail the step. */
class Build {
    modules;
    notes;
    byFolder = new Map();
    byReport = new Map();
    constructor(files) {
        const found = findBuildFiles(files, (name) => name === 'pom.xml' || name === 'build.xml' || GRADLE_FILE.test(name));
        const named = (test) => found.filter((path) => test.test(baseName(path)));
        const read = [
            attempt('Maven', () => mavenModules(new Reactor(files, named(/^pom/)))),
            attempt('Gradle', () => gradleModules(files, named(GRADLE_FILE))),
            attempt('Ant', () => antModules(files, named(/^build\.xml/))),
        ];
        this.modules = read.flatMap(({ modules }) => modules);
        const alike = groupBy(read.flatMap(({ notes }) => notes), (note) => `${whereIs(note)} ${note.message}`);
        this.notes = [...alike.values()].map((same) => {
            const first = same[0];
            return first.folders ? { ...first, folders: same.flatMap(({ folders = [] }) => folders) } : first;
        });
        // A folder whose build file could not be read is not part of the module around it.
        for (const file of named(/^pom/))
            this.byFolder.set(folderOf(file), []);
        for (const module of this.modules) {
            append(this.byFolder, module.folder, module);
            for (const { path, task } of module.reports)
                collections_cached(this.byReport, path, () => ({ module, task }));
        }
    }
    /** The module whose build writes a report to this path. */
    writerOf(report) {
        return this.entryOf(report)?.module;
    }
    /** The folder of the module that writes a report, going by its path where the build does not say. */
    folderOfReport(report) {
        return this.writerOf(report)?.folder ?? moduleOfReport(report);
    }
    /** The modules of each build in the project. */
    modulesByBuild() {
        return [...groupBy(this.modules, ({ tool, buildRoot }) => `${tool} ${buildRoot}`).values()];
    }
    /** The module in this very folder. Of two builds there, the one that sets SpotBugs up. */
    moduleIn(folder) {
        const modules = this.byFolder.get(folder);
        return modules?.find(({ analysis }) => analysis === 'declared') ?? modules?.[0];
    }
    /** The innermost module that holds a path. */
    moduleAround(path) {
        const folder = foldersUp(folderOf(path)).find((above) => this.byFolder.has(above));
        return folder === undefined ? undefined : this.moduleIn(folder);
    }
    /** The files that a module gives to the analysis that wrote a report. */
    filesFor(module, report) {
        const task = this.entryOf(report)?.task ?? stemOf(report);
        return module.filesByTask.get(task) ?? module.files;
    }
    /** Every set of files that any analysis gets. */
    allFiles() {
        return this.modules.flatMap(({ files, filesByTask }) => [files, ...filesByTask.values()]);
    }
    entryOf(report) {
        return this.byReport.get(report) ?? this.byReport.get(report.replace(/[^/]*$/, '*.xml'));
    }
}
function attempt(tool, read) {
    try {
        return read();
    }
    catch (error) {
        return {
            modules: [],
            notes: [{ message: `The ${tool} build was not read (${messageOf(error)}).`, isLoss: true }],
        };
    }
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/workspace/globs.ts




const isGlob = (entry) => /[*?[{]/.test(entry);
/** Expands files, folders and globs. An entry that starts with `!` takes files out of those before it. */
function expand(entries, workspace, log) {
    const files = new Set();
    const literal = new Set();
    const unmatched = [];
    for (const entry of entries) {
        const pattern = workspace.nameOf(toSlashes(entry.replace(/^!/, '')));
        if (entry.startsWith('!')) {
            const isLeftOut = picomatch_default()([pattern || '**', joinPath(pattern, '**')], { dot: true });
            for (const file of files)
                if (isLeftOut(file))
                    files.delete(file);
            continue;
        }
        const found = entry === STANDARD_STREAM ? [entry] : globs_filesAt(pattern, workspace, log);
        if (found[0] === pattern)
            literal.add(pattern);
        if (found.length === 0)
            unmatched.push(entry);
        for (const file of found)
            files.add(file);
    }
    return { files: [...files], literal, unmatched };
}
/** The entries that name one file outright. */
function literalEntries(entries) {
    return entries.filter((entry) => !isGlob(entry));
}
function globs_filesAt(pattern, workspace, log) {
    const stats = statOf(workspace.absolute(pattern));
    if (stats)
        return stats.isDirectory() ? matchGlob(pattern, '**/*.xml', workspace, log) : [pattern];
    const segments = pattern.split('/');
    const firstGlob = segments.findIndex(isGlob);
    if (firstGlob < 0)
        return [];
    return matchGlob(segments.slice(0, firstGlob).join('/'), segments.slice(firstGlob).join('/'), workspace, log);
}
function matchGlob(base, glob, workspace, log) {
    const matches = picomatch_default()(glob, { dot: true });
    const ending = /[\w.-]*$/.exec(glob)?.[0] ?? '';
    let paths = [];
    if (workspace.tree.hasFolder(base)) {
        paths = workspace.findWithLinks((name) => name.endsWith(ending)).filter((path) => isUnder(path, base));
    }
    else if (statOf(workspace.absolute(base))?.isDirectory()) {
        // The user named a folder that the walk left out: outside the workspace, or behind a link.
        paths = new Tree(workspace.absolute(base), log)
            .find((name) => name.endsWith(ending))
            .map((path) => joinPath(base, path));
    }
    return paths.filter((path) => matches(base === '' ? path : path.slice(base.length + 1))).sort();
}
/** Whether the entries would take in a file of this name, if there were one. */
function wouldMatch(entries, name, workspace) {
    const last = entries.findLast((entry) => {
        const pattern = workspace.nameOf(toSlashes(entry.replace(/^!/, '')));
        return picomatch_default()([pattern || '**', joinPath(pattern, '**')], { dot: true })(name);
    });
    return last !== undefined && !last.startsWith('!');
}

;// CONCATENATED MODULE: ./src/build/xml-report.ts

const MAVEN_GOAL = 'com.github.spotbugs:spotbugs-maven-plugin:spotbugs';
const OTHER_FORMAT = /(?:^|\/)(?:build\/(?:reports\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.(?:html|sarif|sarif\.json|txt)|target\/(?:site\/|reports\/|spotbugs\/)?(?:spotbugsSarif\.json|(?:spot|find)bugs\.(?:html|sarif)))$/;
/** The reports that SpotBugs wrote as HTML, SARIF or text. */
function otherFormats(files) {
    return files
        .find((name) => /\.(?:html|sarif|json|txt)$/.test(name))
        .filter((path) => OTHER_FORMAT.test(path) && !/(?:^|\/)src\//.test(path));
}
function isKotlinScript(file) {
    return /\.kts?$/.test(file);
}
/** Configures every SpotBugs task of a Gradle project, in the language of the file. */
function eachGradleTask(file) {
    const type = 'com.github.spotbugs.snom.SpotBugsTask';
    return `tasks.withType${isKotlinScript(file) ? `<${type}>()` : `(${type})`}.configureEach`;
}
const GRADLE_XML_ON = 'reports.maybeCreate("xml").required.set(true)';
/** How to get an XML report from this build. */
function xmlAdvice(modules) {
    const module = modules.find(({ setUpAt }) => setUpAt) ?? modules[0];
    if (module?.tool === 'ant') {
        return `In ${whereIs(module.setUpAt ?? {})}, give the task output="xml:withMessages" and an outputFile.`;
    }
    const maven = `With Maven: mvn test-compile ${MAVEN_GOAL}`;
    if (module?.tool === 'maven')
        return maven;
    if (module?.xml === 'on')
        return 'The build writes XML when its task runs: ./gradlew spotbugsMain';
    const file = module?.setUpAt?.file ?? module?.buildFile ?? 'build.gradle.kts';
    const gradle = `With Gradle, turn the XML report on in ${file}: ${eachGradleTask(file)} { ${GRADLE_XML_ON} }`;
    return module ? gradle : `${maven}. ${gradle}`;
}

;// CONCATENATED MODULE: ./src/sources/coverage.ts




const BY_CONVENTION = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)\/(.*)$/;
/** Files that hold no code of their own. */
function hasCode(name) {
    return !/^(?:package|module)-info\./.test(name);
}
/** Tells code that the reports cover from code that exists and was not analysed. */
class Coverage {
    code;
    reports;
    byPackage = lazy(() => this.pathsByPackage());
    classesIn = new Map();
    sources = lazy(() => [...this.byPackage()].flatMap(([name, paths]) => paths.map((path) => sourceClass(name, path))));
    unanalysed = lazy(() => this.sources().filter((source) => !this.isAnalysed(source)));
    byModule = lazy(() => {
        const modules = new Map();
        for (const { report, module } of this.reports) {
            const own = modules.get(module) ?? { classes: new Set(), sourceSets: new Set() };
            modules.set(module, own);
            for (const name of report.analysis.classes)
                own.classes.add(topLevelClass(name).replace(/Kt$/, ''));
            if (report.analysis.classes.size === 0)
                for (const set of sourceSetsOf(report))
                    own.sourceSets.add(set);
        }
        return modules;
    });
    /** `module` is the folder whose code a report is about. */
    constructor(code, reports) {
        this.code = code;
        this.reports = reports;
    }
    pathsIn(packageName) {
        return this.byPackage().get(packageName) ?? [];
    }
    /** The files that are named after a top-level class. */
    sourcesOf(className) {
        const classes = collections_cached(this.classesIn, packageOf(className), (name) => groupBy(this.pathsIn(name).map((path) => sourceClass(name, path)), (own) => own.className));
        return classes.get(className) ?? classes.get(className.replace(/Kt$/, '')) ?? [];
    }
    /** A Java file in the usual layout has its folder's package, so that few files have to be opened. */
    pathsByPackage() {
        const packages = new Map();
        const paths = this.code.files.find((name) => SOURCE_FILE.test(name) && hasCode(name));
        for (const [folder, inFolder] of groupBy(paths, folderOf)) {
            if (isInBuildOutput(`${folder}/`))
                continue;
            const conventional = BY_CONVENTION.exec(`${folder}/`)?.[1]?.slice(0, -1).replaceAll('/', '.');
            for (const path of inFolder) {
                const name = path.endsWith('.java') ? conventional : undefined;
                append(packages, name ?? this.code.packagesOf(path).at(-1) ?? '', path);
            }
        }
        return packages;
    }
    isAnalysed({ path, className }) {
        const modules = this.byModule();
        const own = modules.get(moduleOfSource(path) ?? '');
        // A report at the top may be about every module.
        if ([own, modules.get('')].some((module) => module?.classes.has(className)))
            return true;
        const set = sourceSetOf(path);
        return own?.sourceSets.has(BY_CONVENTION.test(path) ? set : 'main') ?? false;
    }
}
function sourceClass(packageName, path) {
    return { path, className: packageName === '' ? stemOf(path) : `${packageName}.${stemOf(path)}` };
}
/** For a report that does not list its classes: Gradle names it after its source set, and Maven analyses `main`. */
function sourceSetsOf({ name, classDirs }) {
    const stem = stemOf(name);
    if (/^test|Test$/.test(stem))
        return [stem];
    return classDirs.some((path) => path.includes('test-classes')) ? ['main', 'test'] : ['main', stem];
}

;// CONCATENATED MODULE: ./src/review/evidence.ts







/** The reasons to think that the reports do not cover the code. */
function incompleteEvidence(ground, log) {
    const { reports, project, build } = ground;
    if (reports.length === 0)
        return [];
    const paths = reports.flatMap(({ name }) => project.pathOf(name) ?? []);
    const byFolder = groupBy(paths, (path) => build.folderOfReport(path));
    const sources = lazy(() => project.files
        .find((name) => SOURCE_FILE.test(name) && hasCode(name))
        .filter((path) => !isInBuildOutput(path)));
    const hasSources = ({ name }) => {
        const path = project.pathOf(name);
        const sets = baseName(name).startsWith('test') ? ['test'] : ['main', stemOf(name)];
        const isOwn = (source) => path === undefined || (moduleOfSource(source) ?? '') === build.folderOfReport(path);
        return sources().some((source) => isOwn(source) &&
            (sets.includes(sourceSetOf(source)) ||
                !/\/src\/[^/]+\/(?:java|kotlin|groovy|scala)\//.test(`/${source}`)));
    };
    const withoutXml = reportsWithoutXml(ground, byFolder);
    return [
        ...reports.flatMap((report) => faultsOf(report, hasSources, build.writerOf(project.pathOf(report.name) ?? '') !== undefined, log)),
        ...[...withoutXml].map(([folder, written]) => {
            const module = build.moduleIn(folder);
            const advice = xmlAdvice(module ? [{ ...module, xml: 'off' }] : []);
            return `SpotBugs wrote ${listed(written.map((path) => project.nameOf(path)))} but no XML report, so those bugs were not judged. ${advice}`;
        }),
        ...(ground.coversAll ? modulesWithoutReport(ground, byFolder) : [])
            .filter(({ folder }) => !withoutXml.has(folder))
            .map(({ folder, buildFile }) => `The module ${folder || '.'} (${buildFile}) has classes but no report. Analyse it too, or set path to the reports that are meant.`),
    ];
}
/** `isExempt`: it is a known module's, which may well have no code. */
function faultsOf(report, hasSources, isExempt, log) {
    const { name, bugs, format, analysis } = report;
    const warn = (text) => log.warn(`${name}: ${text}`);
    if (analysis.missingClasses > 0) {
        log.info(`${name}: SpotBugs could not find ${plural(analysis.missingClasses, 'class', 'classes')} on its classpath.`);
    }
    if (analysis.strayBugs > 0) {
        warn(`Skipped ${plural(analysis.strayBugs, '<BugInstance> element')} nested where SpotBugs does not read them.`);
    }
    if (bugs.length === 0 && format === 'xdocs') {
        warn('This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.');
    }
    const lacksLines = bugs.filter((bug) => primaryStartLine(bug) === undefined &&
        (primary(bug.classes)?.source?.start ?? -1) < 1 &&
        bug.lines.some(({ offset }) => offset >= 0));
    if (lacksLines.length > 0) {
        warn(`The classes of ${plural(lacksLines.length, 'bug')} have no line numbers, so those are marked on their declarations. Compile with debug information (javac -g).`);
    }
    const reasons = [];
    if (analysis.errors > 0) {
        const first = analysis.firstError ? ` The first: ${text_shorten(analysis.firstError, 300)}` : '';
        reasons.push(`${name}: The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${plural(analysis.errors, 'error')}.${first}`);
    }
    if (bugs.length === 0 && analysis.classCount === 0) {
        if (hasSources(report)) {
            reasons.push(`${name}: SpotBugs analysed no classes, although there are sources. Compile before the analysis runs.`);
        }
        else if (!isExempt)
            warn('SpotBugs analysed no classes. Compile before the analysis runs.');
    }
    return reasons;
}
/** By module, what SpotBugs wrote in another format and not as XML. */
function reportsWithoutXml({ project, build, isAskedFor }, xmlByFolder) {
    const lacksXml = (path) => {
        const folder = moduleOfReport(path);
        const stem = baseName(path).replace(/\..*/, '');
        const isMaven = path.startsWith(joinPath(folder, 'target/'));
        const twin = isMaven
            ? joinPath(folder, 'target/spotbugsXml.xml')
            : joinPath(folderOf(path), `${stem}.xml`);
        const xml = xmlByFolder.get(folder);
        if (!isAskedFor(twin) ||
            project.files.has(twin) ||
            (isMaven && build.moduleIn(folder)?.analysis === 'none')) {
            return false;
        }
        // Beside an XML report, only the name of a source set shows that this was another analysis.
        const isOwnTask = stem === 'main' || project.files.has(joinPath(folder, `src/${stem}`));
        return !xml || (isOwnTask && xml.every((report) => folderOf(report) === folderOf(path)));
    };
    return groupBy(otherFormats(project.files).filter(lacksXml), moduleOfReport);
}
function modulesWithoutReport({ project, build, reports, isAskedFor }, xmlByFolder) {
    const candidates = build.modulesByBuild().flatMap((modules) => {
        // Where no module sets the plugin up, the goal came from the command line and ran in all of them.
        const isDeclared = modules.some(({ analysis }) => analysis === 'declared');
        const hasRun = modules.some(({ folder }) => xmlByFolder.has(folder));
        return modules.filter(({ analysis }) => isDeclared ? analysis === 'declared' : hasRun && analysis === 'possible');
    });
    const missing = candidates.filter(({ folder, outputFolder, tool }) => tool !== 'ant' && !xmlByFolder.has(folder) && isAskedFor(joinPath(outputFolder, 'spotbugsXml.xml')));
    if (missing.length === 0)
        return [];
    const classFolders = new Set(project.files.find((name) => name.endsWith('.class') && hasCode(name)).map(folderOf));
    const withClasses = new Set([...classFolders]
        .flatMap(foldersUp)
        .flatMap((folder) => [folder, folder.replace(/\/classes\/\w+\/main$/, '/classes/*/main')]));
    const analysedElsewhere = reports.flatMap(({ name, classDirs }) => classDirs.map((path) => ({ name: project.pathOf(name) ?? '', path: `/${path.replaceAll('\\', '/')}/` })));
    const isInAggregate = ({ folder }) => analysedElsewhere.some(({ name, path }) => isUnder(folder, moduleOfReport(name)) &&
        path.includes(`/${folder}/`) &&
        moduleOfReport(path).endsWith(`/${folder}`));
    return missing.filter((module) => withClasses.has(module.classFolder) && !isInAggregate(module));
}

;// CONCATENATED MODULE: ./src/workspace/repository.ts



/** The part of the workspace that is the repository under review. */
class Repository {
    workspace;
    folder;
    files;
    /** `folder` is '' unless the checkout is in a subfolder. */
    constructor(workspace, folder) {
        this.workspace = workspace;
        this.folder = folder;
        const inside = (names) => folder === '' ? names : names.flatMap((name) => this.pathOf(name) ?? []);
        this.files = {
            find: (test) => inside(workspace.tree.find(test)),
            findWithLinks: (test) => inside(workspace.findWithLinks(test)),
            has: (path) => statOf(this.absolute(path)) !== undefined,
            read: (path) => workspace.read(this.nameOf(path)),
        };
    }
    /** The repository path of a workspace file, if it is in the repository. */
    pathOf(name) {
        if ((0,external_node_path_namespaceObject.isAbsolute)(name) || isUnder(name, '..') || !isUnder(name, this.folder))
            return undefined;
        return this.folder === '' ? name : name.slice(this.folder.length + 1);
    }
    nameOf(path) {
        return joinPath(this.folder, path);
    }
    absolute(path = '') {
        return this.workspace.absolute(this.nameOf(path));
    }
}
/** The folder of the repository under review. `slug` is `owner/name`, where known. */
function findCheckout(workspace, findReports, slug) {
    const { checkouts } = workspace.tree;
    if (checkouts.every((folder) => folder === ''))
        return '';
    const isClone = (folder) => [
        ...(workspace.read(joinPath(folder, '.git/config'))?.toString() ?? '').matchAll(/url\s*=.*[/:]([^/]+\/[^/\s]+?)(?:\.git)?\/?$/gm),
    ].some((match) => match[1]?.toLowerCase() === slug?.toLowerCase());
    const clones = checkouts.filter(isClone);
    const choices = clones.length > 0 ? clones : checkouts;
    if (choices.includes(''))
        return '';
    if (clones.length === 1)
        return clones.join('');
    const outermost = choices.filter((folder) => !choices.some((other) => isUnder(folder, other)));
    const reports = findReports();
    const withReports = outermost.filter((folder) => reports.some((report) => isUnder(report, folder)));
    if (withReports.length === 1)
        return withReports.join('');
    const sources = workspace.tree.find((name) => /\.(?:java|kt)$/.test(name));
    return outermost.find((folder) => sources.every((source) => isUnder(source, folder))) ?? '';
}

;// CONCATENATED MODULE: ./src/review/named-files.ts


/** Why entries that match nothing may have been meant otherwise. */
function commaAdvice(entries, workspace, log) {
    const isList = (entry) => entry.includes(',') &&
        expand(entry
            .split(',')
            .map((part) => part.trim())
            .filter(Boolean), workspace, log).files.length > 0;
    return entries.some(isList)
        ? 'A comma does not separate files: give one per line, or repeat the flag.'
        : undefined;
}
/** The files that an input names. An entry that matches nothing is an error. */
function findNamed(option, entries, workspace, log) {
    const found = expand(entries, workspace, log);
    if (found.unmatched.length === 0)
        return found;
    throw new InputError({ file: found.unmatched.join(', ') }, `The file that ${option} names does not exist.`, commaAdvice(found.unmatched, workspace, log) ??
        'Give paths from the workspace, one per line, and check out the repository first.');
}

;// CONCATENATED MODULE: ./src/review/find-reports.ts











/** Where Ant and sbt builds usually write, and where Maven builds often move the report to. */
const USUAL_PLACES = /(?:^|\/)(?:build\/(?:reports\/|test\/)?(?:spot|find)bugs(?:\/[^/]+|[-_]?\w*)\.xml|target\/(?:scala-[^/]+\/)?(?:spot|find)bugs\/report\.xml|target\/(?!classes\/|test-classes\/|it\/|checkout\/)[^/]+\/(?:spot|find)bugsXml\.xml)$/;
/** Names that only a build gives to its own report. */
const BUILD_OUTPUT = /(?:^|\/)(?:target\/(?:.*\/)?(?:spot|find)bugsXml|build\/reports\/(?:spot|find)bugs\/(?:main|test|debug|release))\.xml$/;
/** Walks the workspace, and finds the checkout in it that the reports are about. `slug` is `owner/name`, where known. */
function openRepository(root, entries, slug, log) {
    const workspace = new Workspace(root, log);
    return new Repository(workspace, findCheckout(workspace, () => expand(entries ?? DEFAULT_REPORTS, workspace, SILENT).files, slug));
}
/** The names of the reports to read. */
function findReports(search, log) {
    const { entries, baselines, ifNoReports, workspace, project, build } = search;
    const { files, literal, unmatched } = expand(entries ?? DEFAULT_REPORTS, workspace, log);
    const candidates = entries ? files : [...new Set([...files, ...reportsElsewhere(search)])];
    const ours = candidates.filter((name) => !literal.has(name) && sniffReport(workspace.absolute(name)) === 'ours');
    for (const name of ours) {
        log.info(`Not reading ${name} as a report: it is an export or a baseline of findbugs-filter.`);
    }
    const buildBaselines = new Set(build.allFiles().flatMap((own) => own.baselines.map(({ path }) => project.nameOf(path))));
    const skipped = new Set([...ours, ...buildBaselines].filter((name) => !literal.has(name)));
    const reports = candidates.filter((name) => !skipped.has(name));
    const taken = reports.filter((name) => baselines.files.includes(name));
    const isReport = (name) => !baselines.literal.has(name) ||
        literal.has(name) ||
        BUILD_OUTPUT.test(name) ||
        taken.length === reports.length;
    const clash = taken.find(isReport);
    if (clash !== undefined) {
        throw new InputError({ file: clash }, 'baseline takes in this report, so none of its bugs could be new.', 'Narrow baseline, or keep the baseline where path does not match it.');
    }
    const missing = reports.length === 0 ? (entries ?? DEFAULT_REPORTS) : literalEntries(unmatched);
    if (missing.length > 0) {
        const instead = reports.length === 0
            ? [...ours, ...otherFormats(project.files).map((path) => project.nameOf(path))]
            : [];
        const error = new InputError({}, `No report found at ${missing.join(', ')}.${instead.length > 0 ? ` Found instead: ${listed(instead)}.` : ''}`, commaAdvice(missing, workspace, log) ??
            `Run SpotBugs first, correct path, or set if-no-reports. ${xmlAdvice(build.modules)}`);
        if (ifNoReports === 'error')
            throw error;
        log[ifNoReports === 'warn' ? 'warn' : 'info'](error.message);
    }
    else if (entries && unmatched.length > 0 && ifNoReports !== 'ignore') {
        log.warn(`No report matches ${unmatched.join(', ')}. Correct or remove that entry of path.`);
    }
    return reports.filter((name) => !taken.includes(name));
}
/** Those where the build says that it writes, and those in other usual places that prove to be reports. */
function reportsElsewhere({ workspace, project, build }) {
    const copies = new Set(build.allFiles().flatMap(({ baselines }) => baselines.map(({ path }) => baseName(path))));
    const named = new Set(build.modules.flatMap(({ reports }) => reports.map(({ path }) => path)));
    const fileNames = new Set([...named].map(baseName));
    return workspace
        .findWithLinks((name) => name.endsWith('.xml') || fileNames.has(name))
        .filter((name) => {
        const path = project.pathOf(name) ?? '';
        if (named.has(path))
            return true;
        const isLikely = build.writerOf(path) !== undefined || (USUAL_PLACES.test(path) && !/(?:^|\/)src\//.test(path));
        return (isLikely &&
            !copies.has(baseName(name)) &&
            !/baseline/i.test(baseName(name)) &&
            sniffReport(workspace.absolute(name)) !== 'other');
    });
}

;// CONCATENATED MODULE: ./src/review/inputs.ts











const MAX_LOGGED_NOTES = 20;
/** Reads the build, and finds and reads the reports and baselines. */
function loadInputs(options, repository, project, log) {
    const { workspace } = repository;
    const build = new Build(project.files);
    const source = (name, role) => fileSource(workspace.absolute(name), name, role);
    const named = (option, entries) => entries && findNamed(option, entries, workspace, log).files;
    // A change may delete the baseline that the base branch still has.
    const baselines = options.baselineFrom === 'base'
        ? expand(options.baselines, workspace, log)
        : findNamed('baseline', options.baselines, workspace, log);
    const entries = options.reports;
    const reportNames = findReports({ entries, baselines, ifNoReports: options.gate.ifNoReports, workspace, project, build }, log);
    const filters = {
        excludes: named('exclude-filter', options.excludeFilters),
        includes: named('include-filter', options.includeFilters),
    };
    const analysed = new Set(reportNames.map((name) => build.writerOf(project.pathOf(name) ?? '')?.folder));
    const isRelevant = ({ folders }) => analysed.has(undefined) || (folders?.some((folder) => analysed.has(folder)) ?? true);
    const buildNotes = [...build.notes.filter(isRelevant), ...matchingInputs(build, options, project)];
    for (const note of buildNotes.slice(0, MAX_LOGGED_NOTES)) {
        log[note.isLoss && !(filters.excludes && entries) ? 'warn' : 'info'](noteText(note));
    }
    if (buildNotes.length > MAX_LOGGED_NOTES) {
        log.info(`findbugs-filter init lists all ${plural(buildNotes.length, 'note')} on the build.`);
    }
    const logged = (report) => {
        const path = project.pathOf(report.name) ?? '';
        const origin = build.writerOf(path)?.reports.find((own) => own.origin)?.origin;
        log.info(`Read the ${report.source.role} ${report.name} (${plural(report.bugs.length, 'bug')})${origin ? `, from ${whereIs(origin)}` : ''}`);
        return report;
    };
    const files = baselines.files.map((name) => logged(readBaseline(source(name, 'baseline'))));
    const names = [
        ...baselines.files,
        ...literalEntries(baselines.unmatched).map((entry) => workspace.nameOf(entry)),
    ];
    const reports = reportNames.map((name) => logged(readReport(source(name, 'report'), log)));
    const isAskedFor = (path) => {
        const name = project.nameOf(path);
        return entries ? wouldMatch(entries, name, workspace) : repository.pathOf(name) !== undefined;
    };
    const incomplete = incompleteEvidence({ reports, project, build, isAskedFor, coversAll: !entries }, log);
    return { repository, project, build, buildNotes, reports, baselines: { files, names }, filters, incomplete };
}
/** The gate's defaults stay, so what the build's own gate does is only named. */
function matchingInputs(build, { gate, baselines }, project) {
    const thresholds = build.modules.flatMap(({ failThreshold }) => {
        const level = failThreshold && confidenceOfThreshold(failThreshold.value);
        const message = `The build has failThreshold ${failThreshold?.value ?? ''}. To gate the same way, set fail-confidence: ${level ?? ''}.`;
        return level && level !== gate.failConfidence ? [{ ...failThreshold.origin, message, isLoss: false }] : [];
    });
    const files = baselines.length > 0 ? [] : build.allFiles().flatMap((own) => own.baselines);
    const known = files.map(({ path, origin }) => ({
        ...origin,
        message: `The build has a baseline. To apply it to an unfiltered report, set baseline: ${project.nameOf(path)}.`,
        isLoss: false,
    }));
    return uniqueBy([...thresholds, ...known], (note) => JSON.stringify(note));
}

;// CONCATENATED MODULE: ./src/audit/changes.ts



/** A clause as XML, on one line. */
function written(clause) {
    const { name, attributes } = clause.element;
    const tag = tagContent(name, attributes);
    return 'children' in clause ? `<${tag}>${clause.children.map(written).join('')}</${name}>` : `<${tag}/>`;
}
/** The rules of an exclude filter that may hide more than those of the base did, going by their text alone. */
function newOrWidenedRules(filter, base) {
    const partsOf = ({ clause }) => conjuncts(clause).map(written);
    const enabled = ({ mode, rules }) => mode === 'exclude' ? rules.filter(({ disabled }) => !disabled) : [];
    const old = groupBy(base.flatMap(enabled).map(partsOf), (parts) => parts.toSorted().at(-1));
    return enabled(filter).filter((rule) => {
        const parts = partsOf(rule);
        // A rule that has all the conditions of an old one hides no more than that did.
        return ![undefined, ...parts].some((part) => old.get(part)?.some((before) => before.every((own) => parts.includes(own))));
    });
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/logic.ts


const MAX_WAYS = 256;
/** A rule's innermost `And` that can never hold, or `Or` that always does, with two clauses that make it so. */
function foregoneClause(clause) {
    if (!('children' in clause))
        return undefined;
    for (const child of clause.children) {
        const inner = foregoneClause(child);
        if (inner)
            return inner;
    }
    if (clause.kind === 'not' || clause.children.length < 2)
        return undefined;
    const conflicts = waysToHold(clause, clause.kind === 'or')?.map(findConflict) ?? [];
    const [first] = conflicts;
    if (!first || conflicts.includes(undefined))
        return undefined;
    const [a = '', b = ''] = first.map(({ leaf: { element } }) => `<${element.name}> on line ${element.line}`);
    return { clause, causes: [a, b] };
}
/** The clause as alternatives that each AND some literals. Undefined when there are too many. */
function waysToHold(clause, negated) {
    if (!('children' in clause))
        return [[{ leaf: clause, negated }]];
    if (clause.kind === 'not')
        return clause.children[0] && waysToHold(clause.children[0], !negated);
    const needsAll = (clause.kind === 'and') !== negated;
    let ways = needsAll ? [[]] : [];
    for (const child of clause.children.slice(0, needsAll ? MAX_WAYS : undefined)) {
        const own = waysToHold(child, negated);
        if (!own)
            return undefined;
        ways = needsAll ? ways.flatMap((way) => own.map((more) => [...way, ...more])) : [...ways, ...own];
        if (ways.length > MAX_WAYS)
            return undefined;
    }
    return ways;
}
function findConflict(way) {
    for (const a of way.filter(({ negated }) => !negated)) {
        const b = way.find((other) => other !== a && (other.negated ? implies(a.leaf, other.leaf) : excludes(a.leaf, other.leaf)));
        if (b)
            return [a, b];
    }
    return undefined;
}
const roleOf = (leaf) => ('role' in leaf ? leaf.role : undefined);
const logic_signatureOf = (leaf) => ('signature' in leaf ? leaf.signature : undefined);
/** Whether no bug matches both. */
function excludes(a, b) {
    if (a.kind !== b.kind || roleOf(a) !== roleOf(b) || a.kind === 'annotation' || a.kind === 'rank') {
        return false;
    }
    if (a.kind === 'bug' && b.kind === 'bug')
        return bugsAreDisjoint(a, b) && bugsAreDisjoint(b, a);
    if ('relation' in a && 'relation' in b) {
        const near = [a.value, b.value].flatMap((value) => [value - 1, value, value + 1]);
        return !near.some((version) => RELATIONS[a.relation](version, a.value) && RELATIONS[b.relation](version, b.value));
    }
    if ('value' in a && 'value' in b)
        return a.value !== b.value;
    if (!('name' in a && 'name' in b))
        return false;
    // A Source is tried on a file's name and on its paths, so only two plain names can clash.
    if (a.kind === 'source' && /[~/]/.test(a.name.spec + b.name.spec))
        return false;
    const packages = [a, b].map(({ element }) => element.name === 'Package' ? (element.attributes.name ?? '') : '');
    if (packages.every((name) => /^[\w.]+$/.test(name)))
        return packages[0] !== packages[1];
    return namesAreDisjoint(a.name, b.name) || namesAreDisjoint(logic_signatureOf(a), logic_signatureOf(b));
}
function namesAreDisjoint(a, b) {
    if (!a || !b)
        return false;
    if (!a.regex)
        return !b.matches(a.spec);
    if (!b.regex)
        return !a.matches(b.spec);
    return !a.regex.prefix.startsWith(b.regex.prefix) && !b.regex.prefix.startsWith(a.regex.prefix);
}
function bugsAreDisjoint(a, b) {
    const couldBeInB = (pattern) => CORE_PATTERNS.has(pattern)
        ? coversPattern(b, pattern)
        : b.patterns.has(pattern) || b.codes.size + b.categories.size > 0;
    return (![...a.patterns].some(couldBeInB) &&
        ![...a.codes].some((code) => b.codes.has(code) || b.categories.size > 0) &&
        ![...a.categories].some((category) => b.categories.has(category)));
}
function coversPattern({ patterns, codes, categories }, pattern) {
    const facts = CORE_PATTERNS.get(pattern);
    return (patterns.has(pattern) ||
        (facts !== undefined && (codes.has(facts.code) || categories.has(facts.category))));
}
/** Whether every bug that matches `a` matches `b`. */
function implies(a, b) {
    if (a.kind !== b.kind || roleOf(a) !== roleOf(b))
        return false;
    if (a.kind === 'bug' && b.kind === 'bug') {
        return ([...a.patterns].every((pattern) => coversPattern(b, pattern)) &&
            [...a.codes].every((code) => b.codes.has(code)) &&
            [...a.categories].every((category) => b.categories.has(category)));
    }
    if ('relation' in a && 'relation' in b)
        return a.relation === b.relation && a.value === b.value;
    if ('value' in a && 'value' in b)
        return a.kind === 'rank' ? a.value >= b.value : a.value === b.value;
    if (!('name' in a && 'name' in b) || (b.kind === 'type' && b.typeParameters !== undefined))
        return false;
    const covers = (wide, narrow) => !wide ||
        wide.spec === narrow?.spec ||
        (narrow !== undefined && !narrow.regex && wide.matches(narrow.spec));
    return covers(b.name, a.name) && covers(logic_signatureOf(b), logic_signatureOf(a));
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/always-true.ts

/** An `<Or>` that every bug matches. */
function* alwaysTrue({ rules }) {
    for (const { clause, causes: [a, b], } of rules.flatMap((rule) => foregoneClause(rule) ?? [])) {
        if (clause.kind !== 'or')
            continue;
        yield {
            line: clause.element.line,
            message: `This <Or> matches every bug, because of ${a} and ${b}. For "neither", write <Not><Or>…</Or></Not>.`,
        };
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/bug-attributes-ored.ts

/** A `<Bug>` whose attributes were meant to narrow one another. */
function* bugAttributesOred({ leaves }) {
    for (const { clause } of leaves) {
        const { line } = clause.element;
        const wider = clause.kind === 'bug' ? widerFacet(clause) : undefined;
        if (wider) {
            yield {
                line,
                message: `The attributes of <Bug> are ORed, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`,
            };
        }
    }
}
/** A code or category beside one of its own patterns, which is written to describe the pattern, not to add to it. */
function widerFacet({ patterns, codes, categories }) {
    for (const pattern of patterns) {
        const { code = '', category = '' } = CORE_PATTERNS.get(pattern) ?? {};
        if (category !== '' && categories.has(category))
            return `category ${category}`;
        if (!codes.has(code))
            continue;
        if ([...CORE_PATTERNS].some(([other, facts]) => facts.code === code && !patterns.has(other))) {
            return `code ${code}`;
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/contradiction.ts

/** A `<Match>` or `<And>` that no bug matches. */
function* contradiction({ rules }) {
    for (const { clause, causes: [a, b], } of rules.flatMap((rule) => foregoneClause(rule) ?? [])) {
        if (clause.kind !== 'and')
            continue;
        yield {
            line: clause.element.line,
            message: `This <${clause.element.name}> never matches: no bug fits both ${a} and ${b}. If either may hold, wrap them in <Or>.`,
        };
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/dropped-clause.ts


/** A clause that SpotBugs takes for a repeat of an earlier one, and does not load. */
function* droppedClause({ filter: { dropped } }) {
    for (const [earlier, group] of groupBy(dropped, ({ repeats }) => repeats)) {
        const { name, line, attributes } = earlier.element;
        if ('children' in earlier) {
            yield {
                line,
                message: `Because this <${name}> is empty, SpotBugs does not load the ${plural(group.length, `<${name}> element`)} after it. Fill it or remove it.`,
            };
            continue;
        }
        for (const { element } of group.map(({ clause }) => clause)) {
            if (element.attributes.role === attributes.role &&
                element.attributes.disabled === attributes.disabled) {
                continue;
            }
            yield {
                line: element.line,
                message: `SpotBugs takes this <${name}> for a repeat of the one on line ${line}, and does not load it. Wrap it in <And>.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/subject.ts

/** People document rules under such names, and mean SpotBugs to ignore them. */
const DOCUMENTATION = /^(?:comments?|notes?|reason|why|description|desc|justification|rationale|id|author|since|issue|ticket|url|link|(?:short|long)?message)$/i;
function subjectOf(filter) {
    const { root } = filter;
    const elements = contentOf(root)
        .filter(({ attributes }) => attributes.disabled !== 'true')
        .flatMap((element) => withDescendants(element, root));
    // A rule that SpotBugs drops comes back once the cause is mended, so its mistakes are told too.
    const rules = [
        ...filter.rules.filter((rule) => !rule.disabled).map((rule) => rule.clause),
        ...filter.dropped
            .map(({ clause }) => clause)
            .filter((clause) => 'children' in clause && clause.element.attributes.disabled !== 'true'),
    ];
    const known = elements.filter(({ element }) => KNOWN_ATTRIBUTES.has(element.name));
    return { filter, elements, known, rules, leaves: rules.flatMap((rule) => leavesOf(rule, undefined, false)) };
}
/** The children that are more than documentation. */
function contentOf({ children }) {
    return children.filter((child) => !DOCUMENTATION.test(child.name) || child.children.length > 0);
}
function isHarmless(attribute) {
    return DOCUMENTATION.test(attribute) || attribute === 'xmlns' || attribute.includes(':');
}
function withDescendants(element, parent) {
    const children = COMPOUND_KINDS.has(element.name) ? contentOf(element) : [];
    return [{ element, parent }, ...children.flatMap((child) => withDescendants(child, element))];
}
function leavesOf(clause, enclosingClass, isAboutNaming) {
    if (!('children' in clause))
        return [{ clause, enclosingClass, isAboutNaming }];
    const named = clause.kind === 'and' ? clause.children.find((child) => child.kind === 'class') : undefined;
    const className = named?.kind === 'class' && !named.name.regex ? named.name.spec : enclosingClass;
    const namesMayBeOdd = clause.kind === 'and' && clause.children.some(namesNamingBug);
    return clause.children.flatMap((child) => leavesOf(child, className, namesMayBeOdd));
}
function namesNamingBug(clause) {
    return (clause.kind === 'bug' &&
        (clause.codes.has('Nm') || [...clause.patterns].some((pattern) => pattern.startsWith('NM_'))));
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/empty-clause.ts


/** A file, compound or `<Bug>` with nothing in it, which matches everything or nothing. */
function* emptyClause({ filter, known, leaves }) {
    const { root, mode, rules } = filter;
    if (mode === 'include' && rules.every((rule) => rule.disabled)) {
        yield {
            line: root.line,
            message: 'This include filter has no rules, so it hides every bug. Add a rule, or stop using the file.',
        };
    }
    for (const { element } of known) {
        const { name, line } = element;
        if (COMPOUND_KINDS.has(name) &&
            contentOf(element).length === 0 &&
            !Object.keys(element.attributes).some((key) => key !== 'disabled' && !isHarmless(key))) {
            const effect = COMPOUND_KINDS.get(name) === 'and' ? 'matches every bug' : 'never matches';
            yield {
                line,
                message: `An empty <${name}> ${effect}. Put its clauses inside it, or remove it.`,
            };
        }
    }
    for (const { clause } of leaves) {
        if (clause.kind !== 'bug')
            continue;
        const { name, line, attributes } = clause.element;
        const isEmpty = [...clause.patterns, ...clause.codes, ...clause.categories].every((value) => value === '');
        const hasUnknownAttribute = name === 'Bug' && Object.keys(attributes).some((key) => !KNOWN_ATTRIBUTES.get(name)?.includes(key));
        if (isEmpty && !hasUnknownAttribute) {
            yield {
                line,
                message: `This <${name}> names no pattern, code or category, so it never matches. Name one, or remove it.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/ignored-content.ts



/** Text, children and attribute values that have no effect where they stand. */
function* ignoredContent({ known }) {
    for (const { element, parent } of known) {
        const { name, line, text, attributes } = element;
        const ignored = (message) => ({ line, message });
        const { disabled } = attributes;
        if (disabled === 'true' && parent.name !== 'FindBugsFilter') {
            yield ignored(`disabled works only on a top-level rule, so this <${name}> still applies. Comment it out instead.`);
        }
        else if (disabled !== undefined && disabled !== 'true' && disabled.toLowerCase() !== 'false') {
            yield ignored(`disabled="${disabled}" leaves this <${name}> on. Write disabled="true".`);
        }
        if (name === 'Match' && 'class' in attributes && 'classregex' in attributes) {
            yield ignored('SpotBugs ignores class when classregex is there too. Keep one.');
        }
        const isCompound = COMPOUND_KINDS.has(name);
        if (isCompound ? /\w=["']|\/>/.test(text) : /\w/.test(text)) {
            const fix = isCompound
                ? 'A < may be missing.'
                : 'Put the value in an attribute, or make the text a comment.';
            yield {
                line,
                message: `SpotBugs ignores the text "${text_shorten(text.trim(), 60)}" in <${name}>. ${fix}`,
            };
        }
        for (const child of isCompound ? [] : contentOf(element)) {
            yield {
                line: child.line,
                message: `SpotBugs ignores <${child.name}> inside <${name}>, so it does not narrow the rule. Put the two side by side in a <Match>.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/first-of.ts
/** The first message whose condition holds. */
function firstOf(...cases) {
    return cases.find(([holds]) => holds)?.[1];
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/names.ts


// Each function takes a name without `~`, and answers with the rest of a sentence about it.
const NEVER = 'never matches:';
function asRegex(name) {
    const isRegexAlready = /\\|\|/.test(name) || /^\^|\.\*.|\.\+|\[/.test(name);
    if (isRegexAlready)
        return `~${name.replace(/^(?!\.)\*/, '.*')}`;
    return `~${name.replace(/[.$]/g, '\\$&').replace(/\*+/g, '.*').replaceAll('?', '.')}`;
}
/** What people type from habit into any name. */
function commonMistake(name) {
    return firstOf([name.trim() === '', `${NEVER} it is empty. Give a name, or remove the clause.`], [name.trim() !== name, `${NEVER} SpotBugs does not trim it. Write "${name.trim()}".`], [name.includes('${'), `${NEVER} SpotBugs does not expand properties. Write the value itself.`], [/^["'].*["']$/.test(name), `${NEVER} the inner quotes count as part of it. Remove them.`], [name.startsWith('!'), `${NEVER} ! does not negate. Wrap the clause in <Not>.`], [
        /[*?|^+~]|\\[.$dw]|\[[^\]]/.test(name),
        `${NEVER} without a leading ~ a name is exact. Write "${asRegex(name.replace('~', ''))}".`,
    ], [
        /^[^\s,;<(]+(?:\s*[,;]\s*[^\s,;]+)+$/.test(name),
        `${NEVER} a name cannot be a list. Put one clause for each in an <Or>.`,
    ]);
}
function dottedMistake(name) {
    return firstOf([
        /[/\\]/.test(name),
        `${NEVER} names are written with dots. Write "${name
            .replace(/^L(.*);$/, '$1')
            .replace(/^.*?\/(?:java|kotlin)\/|\.(?:java|kt|class)$/g, '')
            .replace(/[/\\]/g, '.')}", or use <Source> for a path.`,
    ], [/^\.|\.\.|\.$/.test(name), `${NEVER} it has a stray dot. Remove it.`], [
        /[^\p{L}\p{M}\p{N}\p{Sc}_.-]/u.test(name),
        `${NEVER} Java names have no spaces, brackets or other such signs. Give the bare qualified name.`,
    ]);
}
function classMistake(name) {
    const [, outer = '', inner = ''] = /^((?:[a-z]\w*\.)+[A-Z]\w*?[a-z][\w$]*|(?:[a-z]\w*\.)+R)((?:\.[A-Z\d][\w$]*)+|\.[a-z]\w*)$/.exec(name) ??
        [];
    const nested = `"${outer}${inner.replaceAll('.', '$')}"`;
    return (commonMistake(name) ??
        dottedMistake(name) ??
        firstOf([
            /[A-Z][\w$]*\.(?:java|kt|class|groovy|scala)$/.test(name),
            `${NEVER} a class name has no file extension. Write "${name.replace(/\.\w+$/, '')}".`,
        ], [
            /^\.[a-z]/.test(inner),
            `${NEVER} it seems to end in a member. Use <Method> or <Field> beside the class, or write ${nested} for a nested class.`,
        ], [inner !== '', `${NEVER} a nested class is joined with $. Write ${nested}.`], [
            /^[a-z][a-z\d]*(?:\.[a-z][a-z\d]*)+$/.test(name),
            'looks like a package, and matches only a class of that very name. Use <Package>.',
        ]));
}
function annotationMistake(name) {
    if (name.startsWith('@'))
        return `${NEVER} the @ is no part of the name. Give the qualified name alone.`;
    return (classMistake(name) ??
        (name.includes('.')
            ? undefined
            : `${NEVER} annotations go by qualified name. Add the package, or write "~.*\\.${name}".`));
}
function packageMistake(name) {
    const parent = /^([\w.]+?)\.\*+$/.exec(name)?.[1];
    if (parent !== undefined) {
        return `does not match the subpackages of ${parent}: without a leading ~, * is no wildcard. Write "~${parent.replaceAll('.', '\\.')}(\\..*)?".`;
    }
    if (name === '')
        return `${NEVER} for the default package, write <Class name="~[^.]+"/>.`;
    return (commonMistake(name) ??
        dottedMistake(name) ??
        (/^(?:[a-z]\w*\.)+[A-Z][a-z]\w*$/.test(name)
            ? 'looks like a class, and matches only a package of that very name. Use <Class>.'
            : undefined));
}
function memberMistake(name, kind, className) {
    // SpotBugs calls a local variable "?" when the class has no debug information.
    if (kind === 'local' ? name === '?' : kind === 'method' && /^<(?:cl)?init>$/.test(name))
        return undefined;
    const isConstructor = kind === 'method' &&
        (name === className || /^(?:new|&lt;init&gt;|<(?:ctor|constructor|new|Init|INIT)>)$/.test(name));
    // Kotlin's quoted names may hold spaces and most signs.
    const isSentence = /^\p{L}\S* \S+ \S/u.test(name) && !/^(?:public|private|protected|static|final) |^\w+, \w+, /.test(name);
    return (firstOf([isConstructor, `${NEVER} a constructor is called <init>. Write name="&lt;init&gt;".`], [
        kind === 'method' && /^(?:static|clinit|&lt;clinit&gt;|<c?l?init>|<static>)$/.test(name),
        `${NEVER} a static initializer is called <clinit>. Write name="&lt;clinit&gt;".`,
    ], [
        !isSentence && /^[^(|]+\([^|]*\)$/.test(name),
        `${NEVER} a name has no parentheses. Write "${name.replace(/\(.*/, '')}", and give types in params.`,
    ]) ??
        (isSentence && name.trim() === name ? undefined : commonMistake(name)) ??
        firstOf([
            /[.#/]|::/.test(name),
            `${NEVER} a ${kind}'s name is not qualified. Write "${name.replace(/.*[.#/:]/, '')}", and name the class in <Class>.`,
        ], [
            /[<>;[\]]|^(?:public|private|protected|static|final|void|int|long|boolean|String) /.test(name),
            `${NEVER} it is more than a name. Give the bare name.`,
        ]));
}
function sourceMistake(name) {
    const path = name.replace(/\\(?![.$])/g, '/');
    return (commonMistake(path) ??
        firstOf([name.includes('\\'), `${NEVER} paths are compared with forward slashes. Write "${path}".`], [
            !/\.[a-z]+$/.test(name),
            `${NEVER} a source is a file, with its extension. Write a name such as "Main.java", or "~.*/folder/.*" for a folder.`,
        ], [
            /^(?:\.\.?|src|target|build)\/|^[^/].*\/src\//.test(name),
            `${NEVER} a path is compared from the package's first folder, or whole. Write "~.*/${name.replace(/^(?:\.\.?\/)+/, '').replaceAll('.', '\\.')}".`,
        ], [
            /^(?:[a-z]\w*\.){2,}[A-Z]\w*\.[a-z]+$/.test(name),
            `${NEVER} a package's folders are joined with /. Write "${name.replace(/\.(?=.*\.)/g, '/')}".`,
        ]));
}
function descriptorMistake(descriptor) {
    if (/^\[*(?:[ZBCSIJFDV]|L[^\s.;<*]+;)$/.test(descriptor))
        return undefined;
    if (/[*|\\]/.test(descriptor))
        return commonMistake(descriptor);
    const typeName = descriptor
        .trim()
        .replace(/<.*>/, '')
        .replace(/^L([a-z].*?);?$/, '$1');
    return `${NEVER} it is not a JVM descriptor. Write "${toDescriptor(typeName)}".`;
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/types.ts



const WELL_KNOWN = new Map(Object.entries({
    'java.lang': 'String Object Class Integer Long Short Byte Double Float Boolean Character Number Throwable Exception Runnable Thread StringBuilder CharSequence Iterable',
    'java.util': 'List Map Set Collection Date Optional Iterator Properties Locale ArrayList HashMap',
    'java.io': 'File InputStream OutputStream Reader Writer',
}).flatMap(([name, types]) => types.split(' ').map((type) => [type, `${name}.${type}`])));
/** Mistakes in the Java types of `params`, `returns` and `type`. */
function* signatureMistakes({ name, attributes }, enclosingClass) {
    const keys = name === 'Method' ? ['params', 'returns'] : name === 'Field' ? ['type'] : [];
    const isHalfOpen = name === 'Method' && (attributes.params === undefined || attributes.returns === undefined);
    for (const key of keys) {
        const text = attributes[key];
        if (text === undefined)
            continue;
        const types = key === 'params' ? parameterList(text) : [text];
        const mistake = listMistake(text, key, isHalfOpen) ??
            types
                .map((type) => typeMistake(type, key, isHalfOpen, enclosingClass))
                .find((found) => found !== undefined);
        if (mistake)
            yield `${key}="${text}" in <${name}> never matches: ${mistake}`;
    }
}
function listMistake(text, key, isHalfOpen) {
    const leaveOut = `Name the type, or leave ${key} out to match any.`;
    return firstOf([
        key !== 'params' && text.trim() === '',
        `it is empty. ${key === 'returns' ? 'Write "void", or leave returns out.' : leaveOut}`,
    ], [key !== 'params' && /^\s|\s$/.test(text), `SpotBugs does not trim it. Write "${text.trim()}".`], [text.includes('<'), `type arguments are erased. Write "${text.replace(/<.*?>+/g, '')}".`], [text.includes('...'), `varargs are an array. Write "${text.replaceAll('...', '[]')}".`], [
        text.includes('~') || (!isHalfOpen && /[*?|]/.test(text)) || /^\.?\*$/.test(text),
        `a type cannot be a pattern. ${leaveOut}`,
    ], [
        /[;()]|^\[/.test(text),
        'types are written as in Java, not as descriptors. Write them like "int, java.lang.String[]".',
    ], [key !== 'params' && /[\s,]/.test(text), 'it takes one type. Put one clause for each in an <Or>.']);
}
function typeMistake(type, key, isHalfOpen, enclosingClass) {
    const element = type.replace(/(?:\[\])+$/, '');
    if (element === 'void' && key !== 'returns') {
        return `nothing has the type void. ${key === 'params' ? 'Write params="" for no parameters.' : 'Name the real type.'}`;
    }
    if (isPrimitive(element))
        return undefined;
    const isBare = !/[./]/.test(element);
    return firstOf([element === '', 'there is a space before []. Remove it.'], [WELL_KNOWN.has(element), `types go by qualified name. Write "${WELL_KNOWN.get(element) ?? ''}".`], [
        /^[A-Z]\d?$/.test(element),
        `${element} is a type variable or a descriptor. Write the erased Java type, such as "java.lang.Object".`,
    ], [
        isBare && /^[a-z@]/.test(element),
        `"${element}" is not a type. Give types only, with no names or modifiers.`,
    ], 
    // A class in a package cannot refer to one in the default package.
    [
        isBare && enclosingClass?.includes('.') === true,
        `types go by qualified name. Add the package of ${element}.`,
    ], [
        /\.[A-Z][a-z]\w*\.[A-Z]\w*$/.test(element),
        `a nested class is joined with $. Write "${element.replace(/\.(\w+)$/, '$$$1')}", and give both params and returns.`,
    ], [
        isHalfOpen && element.includes('$'),
        'with only one of params and returns, SpotBugs reads $ as the end of a regex. Give both.',
    ]);
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/impossible-name.ts



/** A plain name or type that no bug can have. */
function* impossibleName({ leaves }) {
    for (const { clause, enclosingClass, isAboutNaming } of leaves) {
        if (!('name' in clause))
            continue;
        const { name: tag, line, attributes } = clause.element;
        const written = tag === 'Package' ? (attributes.name ?? '') : clause.name.spec;
        const isExcused = isAboutNaming && /^[\w$]+(?:\.[\w$]+)*$/.test(clause.name.spec);
        if (!written.startsWith('~') && !isExcused) {
            const mistake = tag === 'Package' ? packageMistake(written) : plainMistake(clause.kind, written, enclosingClass);
            if (mistake)
                yield { line, message: `"${written}" in <${tag}> ${mistake}` };
        }
        for (const message of signatureMistakes(clause.element, enclosingClass))
            yield { line, message };
    }
}
function plainMistake(kind, name, enclosingClass) {
    switch (kind) {
        case 'class':
            return classMistake(name);
        case 'annotation':
            return annotationMistake(name);
        case 'source':
            return sourceMistake(name);
        case 'type':
            return descriptorMistake(name);
        default:
            return memberMistake(name, kind, enclosingClass && simpleName(enclosingClass).replace(/.*\$/, ''));
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/loose-clause.ts
/** Clauses that were meant as one rule and lack their `<Match>`. */
function* looseClause({ filter }) {
    const { children } = filter.root;
    for (const [index, { name, line }] of children.entries()) {
        if ((name === 'Method' || name === 'Field') && children[index - 1]?.name === 'Class') {
            yield {
                line,
                message: `Outside a <Match>, this <${name}> and the <Class> before it are separate rules, and each matches by itself. Put them in one <Match>.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/not-extra-children.ts

/** A `<Not>` with more than the one child that it inverts. */
function* notExtraChildren({ known }) {
    for (const { element: { name, children }, } of known) {
        const extra = name === 'Not' ? children.filter((child) => KNOWN_ATTRIBUTES.has(child.name))[1] : undefined;
        if (extra) {
            yield {
                line: extra.line,
                message: `<Not> inverts only its first child, so SpotBugs ignores this <${extra.name}> and any after it. Wrap the children in <Or> or <And>.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/out-of-range.ts
/** A number that no bug has. */
function* outOfRange({ leaves }) {
    for (const { clause } of leaves) {
        const message = 'value' in clause ? rangeMistake(clause) : undefined;
        if (message)
            yield { line: clause.element.line, message };
    }
}
function rangeMistake(clause) {
    const { value, element } = clause;
    if (clause.kind === 'confidence' && (value < 1 || value > 4)) {
        return `No bug has ${element.name.toLowerCase()} ${value}. Use 1 (high), 2 (medium) or 3 (low); the scale from 1 to 20 is <Rank>.`;
    }
    if (clause.kind === 'rank' && value > 20) {
        return `No bug has rank ${value}. Ranks go from 1 (scariest) to 20.`;
    }
    if (!('relation' in clause))
        return undefined;
    const least = clause.kind === 'firstVersion' ? 0 : -1;
    const isBelow = clause.relation === 'LT' ? value <= least : value < least && /^L?EQ$/.test(clause.relation);
    return isBelow
        ? `No bug has a version below ${least}, so this never matches. Correct value or relOp.`
        : undefined;
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/rank-direction.ts
/** A `<Rank>` that was taken to match the scarier bugs. */
function* rankDirection({ filter: { mode }, rules }) {
    for (const rule of rules) {
        const ranks = literalsOf(rule, false).filter(({ leaf }) => leaf.kind === 'rank');
        // With a negated Rank beside it, the author picked a band on purpose.
        if (ranks.some(({ negated }) => negated))
            continue;
        for (const { leaf } of ranks) {
            if (leaf.kind !== 'rank' || leaf.value > 20 || (mode === 'exclude' && leaf.value > 1))
                continue;
            const message = mode === 'include'
                ? `<Rank> matches ${leaf.value} or greater, so this includes the least scary bugs. To include ranks up to ${leaf.value}, write <Not><Rank value="${leaf.value + 1}"/></Not>.`
                : `<Rank> matches ${leaf.value} or greater, which is every bug. Give the scariest rank to hide, from 2 to 20.`;
            yield { line: leaf.element.line, message };
        }
    }
}
function literalsOf(clause, negated) {
    if (!('children' in clause))
        return [{ leaf: clause, negated }];
    if (clause.kind !== 'not')
        return clause.children.flatMap((child) => literalsOf(child, negated));
    return clause.children.slice(0, 1).flatMap((child) => literalsOf(child, !negated));
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/source-annotation.ts
/** Lombok's `Generated` and `NonNull` are the two of its own that it keeps. */
const SOURCE_ONLY = /^(?:(?:javax|jakarta)\.annotation\.(?:processing\.)?Generated|java\.lang\.(?:SuppressWarnings|Override|annotation\.Native)|java\.io\.Serial|kotlin\.(?:Suppress|OptIn|jvm\.(?:Throws|Volatile|Transient|Synchronized))|lombok\.(?!Generated$|NonNull$)(?:[a-z\d]+\.)*[A-Z]\w*)$/;
/** A rule that can only be about annotations that the compiler discards. */
function* sourceAnnotation({ leaves }) {
    for (const { clause } of leaves) {
        if (clause.kind !== 'annotation' || clause.name.regex || !SOURCE_ONLY.test(clause.name.spec))
            continue;
        yield {
            line: clause.element.line,
            message: `The annotation ${clause.name.spec} has source retention: it never reaches a class file, so SpotBugs cannot see it. Match that code by <Class>, <Package> or <Source> instead.`,
        };
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/reach.ts


const QUALIFIED_NAME = {
    step: (state, char) => char === '.' ? (state === 1 ? 0 : undefined) : /[\w$-]|[^\0-~]/.test(char) ? 1 : undefined,
    accepts: (state) => state === 1,
};
/** Kotlin allows inner spaces. */
const MEMBER_NAME = {
    step: (state, char) => /[.;[/()\\]/.test(char) ? undefined : char === ' ' ? (state === 0 ? undefined : 2) : 1,
    accepts: (state) => state === 1,
};
/** State 1 follows a dot, and 2 is in a lower-case extension. */
const FILE_PATH = {
    step: (state, char) => char === '\\' ? undefined : char === '.' ? 1 : state > 0 && /[a-z]/.test(char) ? 2 : 0,
    accepts: (state) => state === 2,
};
/** State 1 is inside a class name, and 2 after a whole type. */
const reach_DESCRIPTOR = {
    step(state, char) {
        if (state === 1)
            return char === ';' ? 2 : /[\s.<\\]/.test(char) ? undefined : 1;
        if (state === 2)
            return undefined;
        return char === '[' ? 0 : char === 'L' ? 1 : /[ZBCSIJFDV]/.test(char) ? 2 : undefined;
    },
    accepts: (state) => state === 2,
};
const PRINTABLE = Array.from({ length: 95 }, (_unused, index) => String.fromCharCode(32 + index));
const BEYOND_ASCII = 'é';
/** A point is a grammar state and how far the text has come, packed in one number. */
const [AT_START, UNDER_WAY, ENDED, PHASES] = [0, 1, 2, 3];
/** False only when the regex surely matches no name of the grammar. Lookarounds are assumed to hold. */
function canMatch(tree, grammar) {
    const consume = (points, chars) => {
        const next = new Set();
        for (const point of points) {
            for (const char of point % PHASES === ENDED ? [] : chars) {
                const state = grammar.step(Math.floor(point / PHASES), char);
                if (state !== undefined)
                    next.add(state * PHASES + UNDER_WAY);
            }
        }
        return next;
    };
    const closure = (points, round) => {
        const all = new Set(points);
        for (const point of all)
            for (const next of round(new Set([point])))
                all.add(next);
        return all;
    };
    const rounds = new Map();
    // Remembered for each point, or nested repeats would take exponential time.
    const oneRound = (body, points) => {
        const known = collections_cached(rounds, body, () => []);
        return new Set([...points].flatMap((point) => [...(known[point] ??= reach(body, new Set([point])))]));
    };
    const reach = (node, points) => {
        switch (node.kind) {
            case 'char':
                return consume(points, samplesOf(node));
            case 'sequence':
                return node.items.reduce((from, item) => reach(item, from), points);
            case 'choice':
                return new Set(node.options.flatMap((option) => [...reach(option, points)]));
            case 'group':
            case 'atomic':
                return reach(node.body, points);
            case 'repeat':
                return closure(node.min > 0 ? oneRound(node.body, points) : points, (from) => oneRound(node.body, from));
            case 'anchor':
                if (node.edge === 'start')
                    return new Set([...points].filter((point) => point % PHASES === AT_START));
                return node.edge === 'end'
                    ? new Set([...points].map((point) => point - (point % PHASES) + ENDED))
                    : points;
            case 'look':
                return points;
            case 'lineBreak':
                return new Set();
            case 'backReference':
                return closure(points, (from) => consume(from, PRINTABLE));
        }
    };
    return [...reach(tree, new Set([AT_START]))].some((point) => grammar.accepts(Math.floor(point / PHASES)));
}
function samplesOf({ test, literal }) {
    if (literal !== undefined)
        return [String.fromCodePoint(literal)];
    const printable = PRINTABLE.filter((char) => test(codePoint(char)));
    return printable.length === 0 || test(codePoint(BEYOND_ASCII)) ? [...printable, BEYOND_ASCII] : printable;
}

;// CONCATENATED MODULE: ./src/audit/lint/mistakes/regexes.ts



const DOTTED = 'Names have dots between their parts, and no slashes or spaces.';
const BARE = 'It is tried on the bare name, without class or parentheses.';
const SUBJECTS = {
    class: [QUALIFIED_NAME, DOTTED],
    package: [
        QUALIFIED_NAME,
        'Names have dots between their parts, none at the end, and no slashes or spaces.',
    ],
    annotation: [QUALIFIED_NAME, DOTTED],
    method: [MEMBER_NAME, BARE],
    field: [MEMBER_NAME, BARE],
    local: [MEMBER_NAME, BARE],
    source: [
        FILE_PATH,
        'It must match a whole path, with forward slashes and the extension: end it with .* or \\.java.',
    ],
    type: [reach_DESCRIPTOR, 'It must match a whole descriptor, such as Ljava/util/List;.'],
};
/** `written` is the regex as in the file. For a package, `regex` is the one that SpotBugs builds from it. */
function regexMistake(regex, written, subject) {
    const [grammar, advice] = SUBJECTS[subject];
    const { tree } = regex;
    const options = tree.kind === 'choice' ? tree.options : [tree];
    const dead = options.filter((option) => !canMatch(option, grammar)).length;
    const never = dead === options.length ? 'never matches' : 'has an alternative that never matches';
    return firstOf([
        subject === 'package' && /(?<!\\)\$$/.test(written),
        'never matches: SpotBugs adds the class name after it. Remove the final $.',
    ], [
        hasInnerEnd(tree),
        'has a $ in the middle, which means the end of the name. Write \\$ for a nested class.',
    ], [
        subject === 'package' && options.length > 1 && !/^(?:[^|]*\.[*+]\|)+[^|]*$/.test(written),
        `matches only by its last alternative: SpotBugs adds the class name to that one alone. Write "~(${written})".`,
    ], [
        dead > 0 && written.includes('\\\\'),
        `${never}: \\\\ is a literal backslash. XML needs no doubling, and paths use /.`,
    ], [dead > 0, `${never}. ${advice}`], [
        /(?:(?<!\\)[A-Za-z/]|\\[.$])\*$/.test(written) && !/\.\*/.test(written.replaceAll('\\.', '')),
        'ends in a * that repeats only the character before it. Write .* for any text.',
    ], [
        subject === 'class' && /^\^?\w+\$?$/.test(written),
        `must match the whole name, package included. Write "~.*${written.replace(/[$^]/g, '')}".`,
    ], [
        subject === 'source' && /^(?:src|target|build)\//.test(regex.prefix),
        `is tried on the whole absolute path, not from the project's folder. Write "~.*/${written.replace(/^\^/, '')}".`,
    ]);
}
/** Whether something that takes text follows an end anchor. */
function hasInnerEnd(node) {
    const items = childrenOf(node);
    const end = node.kind === 'sequence' ? items.findIndex((item) => item.kind === 'anchor' && item.edge === 'end') : -1;
    return ((end >= 0 && items.slice(end + 1).some(({ kind }) => kind !== 'anchor' && kind !== 'look')) ||
        items.some(hasInnerEnd));
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/suspect-regex.ts

/** A regular expression that matches no name, or less than it seems to. */
function* suspectRegex({ leaves }) {
    for (const { clause } of leaves) {
        if (!('name' in clause) || !clause.name.regex)
            continue;
        const { name: tag, line, attributes } = clause.element;
        const written = tag === 'Package' ? (attributes.name ?? '') : clause.name.spec;
        const mistake = written.startsWith('~') &&
            regexMistake(clause.name.regex, written.slice(1), tag === 'Package' ? 'package' : clause.kind);
        if (mistake)
            yield { line, message: `"${written}" in <${tag}> ${mistake}` };
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/unknown-attribute.ts



const ATTRIBUTE_SYNONYMS = {
    'Bug name': 'pattern',
    'Bug type': 'pattern',
    'Bug abbrev': 'code',
    'Method parameters': 'params',
    'Method args': 'params',
    'Method signature': 'params',
    'Method returntype': 'returns',
    'Field signature': 'type',
    'Match classname': 'class',
    'Match name': 'class',
};
/** An attribute that SpotBugs skips. */
function* unknownAttribute({ known: elements }) {
    for (const { element: { name, line, attributes }, } of elements) {
        const known = KNOWN_ATTRIBUTES.get(name) ?? [];
        for (const key of Object.keys(attributes)) {
            if (known.includes(key) || key === 'disabled' || isHarmless(key))
                continue;
            const guess = ATTRIBUTE_SYNONYMS[`${name} ${key.toLowerCase()}`] ?? closestWord(key, [...known, 'disabled']);
            const fix = guess ? `Did you mean ${guess}?` : `<${name}> takes ${known.join(', ') || 'none'}.`;
            yield {
                line,
                message: `SpotBugs ignores the unknown attribute ${key} of <${name}>. ${fix}`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/unknown-bug.ts



const CORE_CATEGORIES = new Set([...CORE_PATTERNS.values()].map(({ category }) => category));
const KNOWN = {
    pattern: CORE_PATTERNS,
    code: CORE_CODES,
    category: CORE_CATEGORIES,
};
/** The headings under which reports show these categories. */
const CATEGORY_TITLES = new Map(Object.entries({
    DODGY: 'STYLE',
    DODGY_CODE: 'STYLE',
    INTERNATIONALIZATION: 'I18N',
    MULTITHREADED_CORRECTNESS: 'MT_CORRECTNESS',
    MALICIOUS_CODE_VULNERABILITY: 'MALICIOUS_CODE',
}));
/** A pattern, code or category that no bug has. */
function* unknownBug({ leaves }) {
    for (const { clause } of leaves) {
        if (clause.kind !== 'bug')
            continue;
        const { line } = clause.element;
        const lists = { pattern: clause.patterns, code: clause.codes, category: clause.categories };
        for (const facet of ['pattern', 'code', 'category']) {
            for (const value of lists[facet]) {
                const mistake = value === '' || KNOWN[facet].has(value) ? undefined : nameMistake(value, facet);
                if (mistake) {
                    yield { line, message: `No bug has the ${facet} "${value}". ${mistake}` };
                }
            }
        }
    }
}
/** Plugins add names of their own, so one that is merely unknown is no mistake. */
function nameMistake(value, facet) {
    const rightFacet = ['pattern', 'category', 'code'].find((other) => KNOWN[other].has(value));
    const guess = nearMiss(value, facet);
    return firstOf([rightFacet !== undefined, `It is a ${rightFacet ?? ''}: write ${rightFacet ?? ''}="${value}".`], [
        /^~|[*?^$\\[(+]/.test(value),
        `<Bug> takes no regex or wildcard: list whole names, separated by commas${facet === 'pattern' ? ', or use code' : ''}.`,
    ], [guess !== undefined, `Did you mean ${guess ?? ''}?`], [/\S[\s|;]+\S/.test(value), 'Separate names with commas.'], [/[^\w.-]/.test(value), 'Names have only letters, digits and underscores.'], [
        facet === 'code' && /^[A-Z\d]+(?:_[A-Z\d]+){2,}$/.test(value),
        `It looks like a pattern: write pattern="${value}".`,
    ], [facet !== 'code' && !/[A-Z]/.test(value), `Names are case-sensitive: write ${value.toUpperCase()}.`]);
}
function nearMiss(value, facet) {
    const known = [...KNOWN[facet].keys()];
    const capitals = value.toUpperCase().replace(/[ -]/g, '_');
    const sameLetters = known.find((name) => name.toUpperCase() === capitals);
    // Codes are too short to tell any other typo from a plugin's own.
    if (sameLetters !== undefined || facet === 'code')
        return sameLetters;
    if (facet === 'category')
        return CATEGORY_TITLES.get(capitals) ?? closestWord(capitals, known);
    return value.length > 8 ? closestWord(capitals, known) : undefined;
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/unknown-element.ts


const ELEMENT_SYNONYMS = new Map(Object.entries({
    record: 'Class',
    interface: 'Class',
    enum: 'Class',
    classname: 'Class',
    constructor: 'Method',
    function: 'Method',
    pattern: 'Bug',
    category: 'Bug',
    code: 'Bug',
    bugcategory: 'Bug',
    file: 'Source',
    path: 'Source',
    sourcefile: 'Source',
    variable: 'Local',
    localvariable: 'Local',
    parameter: 'Local',
    severity: 'Confidence',
    rule: 'Match',
    exclude: 'Match',
    include: 'Match',
}));
/** An element that SpotBugs skips, and what that leaves of its rule. */
function* unknownElement({ elements }) {
    for (const { element, parent } of elements) {
        if (!KNOWN_ATTRIBUTES.has(element.name))
            yield noteOn(element, parent);
    }
}
function noteOn({ name, line }, parent) {
    const guess = ELEMENT_SYNONYMS.get(name.toLowerCase().replace(/_$/, '')) ?? closestWord(name, KNOWN_ATTRIBUTES.keys());
    const isAlone = !parent.children.some((child) => KNOWN_ATTRIBUTES.has(child.name)) &&
        !('class' in parent.attributes || 'classregex' in parent.attributes);
    let effect = 'it matches nothing';
    if (COMPOUND_KINDS.get(parent.name) === 'and') {
        effect = `this <${parent.name}> matches ${isAlone ? 'every bug' : 'more than it seems to'}`;
    }
    const fix = guess ? `Did you mean <${guess}>?` : 'Remove it, or use a clause that SpotBugs knows.';
    return {
        line,
        message: `SpotBugs ignores the unknown element <${name}>, so ${effect}. ${fix}`,
    };
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/unknown-role.ts

const ROLES = {
    class: [
        'DEFAULT',
        'SUBCLASS',
        'SUPERCLASS',
        'ANONYMOUS',
        'EXCEPTION',
        'REFTYPE',
        'ANNOTATION',
        'IMPLEMENTED_INTERFACE',
    ],
    method: [
        'DEFAULT',
        'CALLED',
        'CONSTRUCTOR',
        'OVERRIDDEN',
        'RETURN_VALUE_OF',
        'EQUALS_USED',
        'DANGEROUS_TARGET',
    ],
    field: ['DEFAULT', 'STORED', 'VALUE_OF', 'INVOKED_ON', 'ARGUMENT', 'DID_YOU_MEAN'],
    type: ['DEFAULT', 'EXPECTED', 'FOUND', 'CLOSEIT', 'UNHASHABLE'],
};
/** A role that nothing in a report has. */
function* unknownRole({ leaves }) {
    for (const { clause } of leaves) {
        const message = roleMistake(clause);
        if (message)
            yield { line: clause.element.line, message };
    }
}
/** Plugins add roles, so only a near miss, a role of another element or one not in capitals is a mistake. */
function roleMistake(clause) {
    const role = 'role' in clause ? clause.role : undefined;
    const prefix = `${clause.kind.toUpperCase()}_`;
    const usual = (ROLES[clause.kind] ?? []).map((name) => prefix + name);
    if (role === undefined || usual.includes(role))
        return undefined;
    const guess = closestWord(role, usual) ?? closestWord(prefix + role, usual);
    const isForeign = /^(?:CLASS|METHOD|FIELD|TYPE|SOURCE_LINE|LOCAL_VARIABLE)_/.test(role) && !role.startsWith(prefix);
    if (!guess && !isForeign && /^[A-Z\d_]+$/.test(role))
        return undefined;
    const effect = clause.kind === 'class' || clause.kind === 'type'
        ? `it looks at the primary ${clause.kind} instead`
        : 'it never matches';
    return `No ${clause.kind} has the role "${role}", so ${effect}. ${guess ? `Did you mean ${guess}?` : 'Copy the role from the report.'}`;
}

;// CONCATENATED MODULE: ./src/audit/lint/kinds/unloadable.ts


/** What we read and SpotBugs' parser refuses. The analysis then goes on without the filter. */
function* unloadable({ filter: { source } }) {
    const { text, elements, comments } = new EditableXml(source);
    // With its comments blanked, so that one may speak of a DOCTYPE.
    const prolog = comments
        .filter(({ start }) => start < (elements[0]?.start ?? 0))
        .reduce((all, { start, end }) => all.slice(0, start) + all.slice(start, end).replace(/[^\r\n]/g, '#') + all.slice(end), text.slice(0, elements[0]?.start));
    const note = (position, cause, remedy) => ({
        line: prolog.slice(0, position).split(/\r\n?|\n/).length,
        message: `SpotBugs cannot load a filter ${cause}, so a build that names this file runs unfiltered. ${remedy}`,
    });
    const mark = /^(?:\xef\xbb\xbf|\ufeff)*/.exec(prolog)?.[0] ?? '';
    if (detectEncoding(source).startsWith('utf-16')) {
        yield note(0, 'in UTF-16', 'Save it as UTF-8 without a byte-order mark.');
    }
    else if (mark !== '') {
        yield note(0, 'that starts with a byte-order mark (BOM)', 'Save it as UTF-8 without one.');
    }
    const declaration = prolog.search(/<\?xml\s/);
    if (declaration > mark.length) {
        yield note(declaration, 'with anything before <?xml', 'Make that the very first line.');
    }
    const doctype = prolog.search(/<!DOCTYPE/i);
    if (doctype >= 0)
        yield note(doctype, 'with a DOCTYPE', 'Remove it.');
}

;// CONCATENATED MODULE: ./src/audit/lint/lint.ts



















/** Each kind of note is the file of its name in kinds/. */
const lint_KINDS = {
    unloadable: unloadable,
    'unknown-element': unknownElement,
    'unknown-attribute': unknownAttribute,
    'ignored-content': ignoredContent,
    'empty-clause': emptyClause,
    'dropped-clause': droppedClause,
    'loose-clause': looseClause,
    'not-extra-children': notExtraChildren,
    'bug-attributes-ored': bugAttributesOred,
    'rank-direction': rankDirection,
    'unknown-role': unknownRole,
    'always-true': alwaysTrue,
    contradiction: contradiction,
    'out-of-range': outOfRange,
    'impossible-name': impossibleName,
    'suspect-regex': suspectRegex,
    'unknown-bug': unknownBug,
    'source-annotation': sourceAnnotation,
};
const NOTE_KINDS = Object.keys(lint_KINDS);
/** Finds what SpotBugs reads otherwise than the filter's author meant. */
function lintFilter(filter) {
    const subject = subjectOf(filter);
    return NOTE_KINDS.flatMap((kind) => Array.from(lint_KINDS[kind](subject), (note) => ({ ...note, kind, file: filter.file }))).sort((a, b) => a.line - b.line);
}

;// CONCATENATED MODULE: ./src/filter/match.ts



function match_evaluate(clause, subject) {
    const { bug } = subject;
    switch (clause.kind) {
        case 'and':
            return combine(clause.children, subject, false);
        case 'or':
            return combine(clause.children, subject, true);
        case 'not': {
            const verdict = clause.children[0] ? match_evaluate(clause.children[0], subject) : true;
            return typeof verdict === 'boolean' ? !verdict : verdict;
        }
        case 'bug': {
            const { patterns, codes, categories } = clause;
            if (patterns.has(bug.type) ||
                (bug.code && codes.has(bug.code)) ||
                (bug.category && categories.has(bug.category))) {
                return true;
            }
            if (bug.code === undefined && codes.size > 0)
                return 'code';
            return bug.category === undefined && categories.size > 0 && 'category';
        }
        case 'class':
            return clause.name.matches(classNameFor(clause.role, bug));
        case 'method':
        case 'field': {
            if (lacksMembers(bug))
                return 'members';
            const member = memberFor(clause.kind, clause.role, bug);
            return (member !== undefined &&
                clause.name.matches(member.name) &&
                (clause.signature?.matches(member.signature) ?? true));
        }
        case 'type': {
            if (lacksMembers(bug))
                return 'members';
            const type = withRole(bug.types, clause.role, 'TYPE_DEFAULT') ?? primary(bug.types);
            if (!type || !clause.name.matches(type.descriptor))
                return false;
            return clause.typeParameters === undefined || clause.typeParameters === type.typeParameters;
        }
        case 'local':
            return lacksMembers(bug) ? 'members' : bug.locals[0] !== undefined && clause.name.matches(bug.locals[0]);
        case 'source':
            return (sourceNames(subject).some((name) => clause.name.matches(name)) || (lacksSource(subject) && 'members'));
        case 'annotation': {
            const isAnnotated = (member) => member.annotations.some((name) => clause.name.matches(name));
            if (bug.classes.some(isAnnotated) || bug.methods.some(isAnnotated) || bug.fields.some(isAnnotated)) {
                return true;
            }
            return lacksMembers(bug)
                ? 'members'
                : /^(?:[0-3]\.|4\.[0-7]\.)/.test(bug.report.version ?? '') && 'annotations';
        }
        case 'confidence':
            return bug.priority === undefined ? 'confidence' : bug.priority === clause.value;
        case 'rank':
            return bug.rank === undefined ? 'rank' : bug.rank >= clause.value;
        case 'firstVersion':
            return RELATIONS[clause.relation](bug.firstVersion, clause.value);
        case 'lastVersion':
            // A bug with any other last version was fixed, and is not counted.
            return RELATIONS[clause.relation](-1, clause.value);
    }
}
function combine(children, subject, decisive) {
    let result = !decisive;
    for (const child of children) {
        const verdict = match_evaluate(child, subject);
        if (verdict === decisive)
            return decisive;
        if (typeof verdict !== 'boolean')
            result = verdict;
    }
    return result;
}
/** The class that a clause with this role looks at. */
function classNameFor(role, bug) {
    return withRole(bug.classes, role, 'CLASS_DEFAULT')?.className ?? primaryClassName(bug);
}
/** The method or field that a clause with this role looks at. */
function memberFor(kind, role, bug) {
    const [members, usualRole] = kind === 'method' ? [bug.methods, 'METHOD_DEFAULT'] : [bug.fields, 'FIELD_DEFAULT'];
    return role === undefined ? primary(members) : withRole(members, role, usualRole);
}
function withRole(items, role, usualRole) {
    return role === undefined ? undefined : items.find((item) => (item.role ?? usualRole) === role);
}
const lacksMembers = (bug) => bug.report.format === 'xdocs';
const lacksSource = ({ bug, absolutePath }) => lacksMembers(bug) && absolutePath === undefined;
/** What `<Source>` is tried on: the class's file name, then the primary line's package path and full path. */
function sourceNames({ bug, absolutePath }) {
    const lineFile = primaryLine(bug)?.file;
    const className = primaryClassName(bug);
    const locatedName = absolutePath === undefined ? undefined : baseName(absolutePath);
    const lineFileName = lineFile?.name ?? locatedName;
    const sameClass = (lineFile?.className ?? className) === className;
    return [
        primary(bug.classes)?.source?.file.name ?? (sameClass ? lineFileName : undefined),
        lineFileName === undefined ? undefined : packagePath(lineFile?.className ?? className, lineFileName),
        absolutePath,
    ].filter((name) => name !== undefined);
}

;// CONCATENATED MODULE: ./src/audit/near-miss.ts






/** Finds a bug that an idle rule was plainly written for, and says what keeps the rule from matching it. */
class NearMisses {
    bugs;
    code;
    byClass = lazy(() => groupBy(this.bugs, ({ bug }) => topLevelClass(primaryClassName(bug))));
    byMethodIn = new Map();
    inMadeUpCode = lazy(() => this.bugs.filter(({ bug }) => [...bug.classes, ...bug.methods].some(({ className, name }) => isNumbered(className + name))));
    /** `bugs` are those that no rule hides. */
    constructor(bugs, code) {
        this.bugs = bugs;
        this.code = code;
    }
    adviceFor({ clause }) {
        const parts = conjuncts(clause);
        for (const located of this.candidatesFor(parts)) {
            const subject = { bug: located.bug, absolutePath: located.source.absolutePath };
            const failed = parts.filter((part) => match_evaluate(part, subject) !== true);
            const mends = failed.every(({ kind }) => kind !== 'bug')
                ? failed.map((part) => this.mend(part, located, parts))
                : [];
            if (mends.length > 0 && !mends.includes(undefined)) {
                const line = primaryStartLine(located.bug);
                const where = `${located.source.path ?? primaryClassName(located.bug)}${line === undefined ? '' : `:${line}`}`;
                return `It misses the ${located.bug.type} at ${where}. ${mends.join(' ')}`;
            }
        }
        return undefined;
    }
    candidatesFor(parts) {
        const [className, method] = ['class', 'method'].map((kind) => near_miss_exactName(parts, kind));
        if (className === undefined) {
            return parts.some(({ kind }) => kind === 'annotation') ? this.bugs : this.inMadeUpCode();
        }
        const top = topLevelClass(className);
        const inClass = this.byClass().get(top) ?? [];
        if (method === undefined)
            return inClass;
        const byMethod = collections_cached(this.byMethodIn, top, () => groupBy(inClass, ({ bug }) => methodKey(bug)));
        return [...(byMethod.get(method) ?? []), ...(byMethod.get(undefined) ?? [])];
    }
    mend(clause, located, parts) {
        switch (clause.kind) {
            case 'or':
                return clause.children.map((child) => this.mend(child, located, parts)).find(Boolean);
            case 'class':
                return mendClass(clause.name, located.bug, parts);
            case 'method':
                return clause.role === undefined ? this.mendMethod(clause.name, located) : undefined;
            case 'annotation': {
                const written = new RegExp(`@(?:[\\w.]+\\.)?${simpleName(clause.name.spec).replace(/.*\W/, '')}\\b`);
                const { path } = located.source;
                const isWritten = path !== undefined &&
                    this.headersAround(located).some((header) => written.test(header.replaceAll(/(?<=[@.]) | (?=\.)/g, '')));
                return isWritten
                    ? 'The report does not show that annotation on it, so name its class or method instead.'
                    : undefined;
            }
            default:
                return undefined;
        }
    }
    mendMethod(wanted, located) {
        const method = primary(located.bug.methods);
        if (!method)
            return undefined;
        const write = `<Method name="${lastingName(method.name)}"/>`;
        const host = hostOfLambda(method.name);
        if (host !== undefined && wanted.matches(host)) {
            return `That bug is in a lambda, which is a method of its own: write ${write}.`;
        }
        if (isNumbered(method.name) && isSameButForNumbers(wanted, method.name)) {
            return `The compiler has numbered its lambda anew: write ${write}.`;
        }
        if (wanted.matches(method.name)) {
            return `Its method now has the signature ${method.signature}: correct params and returns.`;
        }
        const isAround = isNumbered(method.className) &&
            this.declarationsAround(located).some(({ name }) => wanted.matches(name));
        return isAround ? `That bug is in a method of an anonymous class: write ${write}.` : undefined;
    }
    declarationsAround({ bug, source }) {
        const around = [];
        const outline = source.path === undefined ? undefined : this.code.outlineOf(source.path);
        let next = outline?.memberAround(primaryStartLine(bug) ?? -1) ?? outline?.classOf(primaryClassName(bug));
        for (; next; next = next.parent)
            around.push(next);
        return around;
    }
    headersAround(located) {
        return this.declarationsAround(located).map(({ header }) => header);
    }
}
function near_miss_exactName(parts, kind) {
    for (const part of parts) {
        const isPlain = part.kind === 'class' || (part.kind === 'method' && part.role === undefined);
        if (isPlain && part.kind === kind && !part.name.regex)
            return part.name.spec;
    }
    return undefined;
}
/** Undefined where a rule may have meant the bug by another method's name. */
function methodKey({ methods }) {
    const method = primary(methods);
    return method && !isNumbered(method.className + method.name) ? method.name : undefined;
}
function isSameButForNumbers({ regex, spec }, name) {
    return !regex && withoutNumbers(spec) === withoutNumbers(name);
}
function mendClass(wanted, bug, parts) {
    const own = primaryClassName(bug);
    const write = `write <Class name="${lastingName(own)}"/>.`;
    if (bug.classes.some(({ className }) => wanted.matches(className) ||
        (isNumbered(className) && className !== own && isSameButForNumbers(wanted, className)))) {
        return `<Class> looks at the bug's primary class, which is ${own}: ${write}`;
    }
    if (isNumbered(own) && isSameButForNumbers(wanted, own)) {
        return `The compiler has numbered its class anew: ${write}`;
    }
    const namesMember = parts.some(({ kind }) => kind === 'method' || kind === 'field');
    const isNested = wanted.matches(topLevelClass(own)) && (isNumbered(own) || namesMember);
    return isNested ? `That bug is in the nested class ${simpleName(own)}: ${write}` : undefined;
}

;// CONCATENATED MODULE: ./src/audit/remarks.ts

function problemRemark({ file, line, kind, message }) {
    return { topic: 'problem', file, line, kind, title: `Filter problem: ${kind}`, message, bugs: [] };
}
function newlyHiddenRemark({ filter, rule, bugs }, isInForce) {
    const count = plural(bugs.length, 'bug');
    return {
        topic: 'change',
        kind: 'newly-suppressed',
        file: filter.file,
        line: rule?.line ?? filter.root.line,
        title: `Filter change: ${count} newly suppressed`,
        message: `${rule ? 'This new or widened rule' : 'This narrowed include filter'} ${isInForce ? 'hides' : 'will hide once merged'} ${count} that the base branch's filters let through.`,
        bugs,
    };
}
function uncountedRemark({ file, line }) {
    return {
        topic: 'change',
        kind: 'changed-rule',
        file,
        line,
        title: 'Filter change: new or widened rule',
        message: 'This rule is new or widened. Its effect cannot be counted, as the build applied the filter before it wrote the reports.',
        bugs: [],
    };
}
function unusedRemark(unused) {
    const isNear = unused.kind === 'near-miss';
    return {
        topic: 'unused',
        kind: 'unused-rule',
        file: unused.rule.file,
        line: unused.rule.line,
        title: isNear ? 'Filter rule to mend' : 'Unused filter rule',
        message: `This rule matches no bug in these reports. ${isNear ? unused.advice : 'Remove it if its bug is fixed.'}`,
        bugs: [],
    };
}

;// CONCATENATED MODULE: ./src/audit/unanalysed.ts





const SUFFIXES = ['', 'Kt', '$1'];
/** Why the reports cannot show that a rule is dead: the code or the detector that it is for was left out. */
function whyUnanalysed(rule, use, coverage) {
    const parts = conjuncts(rule.clause);
    const isOnCode = parts.some(namesCode);
    const fits = (source) => 
    // A rule for all code says nothing of tests, which few builds analyse.
    (isOnCode ? mayHold(rule.clause, source, coverage) : sourceSetOf(source.path) === 'main') &&
        use.reaches(source.path);
    const exact = parts.find((part) => part.kind === 'class' && !part.name.regex);
    const named = exact?.kind === 'class' ? coverage.sourcesOf(topLevelClass(exact.name.spec)) : undefined;
    const missed = (named?.filter((source) => !coverage.isAnalysed(source)) ?? coverage.unanalysed()).find(fits);
    if (missed)
        return `${missed.path} exists and was not analysed`;
    const needsPlugin = parts.some((part) => part.kind === 'bug' &&
        part.patterns.size > 0 &&
        [...part.patterns].some((type) => !CORE_PATTERNS.has(type)));
    const lacksPlugin = needsPlugin && !use.reports.some(({ analysis }) => analysis.hasPlugins);
    return lacksPlugin && (named ?? coverage.sources()).some(fits)
        ? 'it names a pattern of a plugin, and the analysis ran without plugins'
        : undefined;
}
function namesCode(clause) {
    if (clause.kind === 'or')
        return clause.children.length > 0 && clause.children.every(namesCode);
    return clause.kind === 'and'
        ? clause.children.some(namesCode)
        : clause.kind === 'class' || clause.kind === 'source';
}
/** Whether a bug in this file could match. A clause that depends on the bug may. */
function mayHold(clause, source, coverage) {
    const { path, className } = source;
    switch (clause.kind) {
        case 'and':
            return clause.children.every((child) => mayHold(child, source, coverage));
        case 'or':
            return clause.children.some((child) => mayHold(child, source, coverage));
        case 'source':
            return [baseName(path), packagePath(className, baseName(path)), `/${path}`].some((name) => clause.name.matches(name));
        case 'class': {
            const { name } = clause;
            if (!name.regex) {
                return coverage.sourcesOf(topLevelClass(name.spec)).some((own) => own.path === path);
            }
            if (SUFFIXES.some((suffix) => name.matches(className + suffix)))
                return true;
            const mayBeNested = name.spec.includes('$') && name.regex.couldMatch(`${className}$${name.spec.replace(/.*\$|\W/g, '')}`);
            const nested = mayBeNested
                ? coverage.code.outlineOf(path).all.filter(({ kind }) => kind === 'class')
                : [];
            return nested.some((own) => name.matches(className.replace(/[^.]*$/, () => nestedName(own))));
        }
        default:
            return true;
    }
}

;// CONCATENATED MODULE: ./src/filter/rule-index.ts



/** About the share of all bugs that one exact value of each facet picks out. */
const BREADTH = { class: 1, source: 2, field: 5, method: 10, pattern: 50, code: 80, category: 200 };
const REGEX_BREADTH = 15;
const KEY_LENGTH = 4;
/** Conditions of which a bug must meet one to match the clause. Undefined when there are none to tell. */
function conditionsOf(clause, cost) {
    const ofChild = (child) => conditionsOf(child, cost);
    switch (clause.kind) {
        case 'bug':
            return [
                ...[...clause.patterns].map((value) => ({ facet: 'pattern', value })),
                ...[...clause.codes].map((value) => ({ facet: 'code', value })),
                ...[...clause.categories].map((value) => ({ facet: 'category', value })),
            ];
        case 'class':
        case 'method':
        case 'field':
        case 'source':
            if ('role' in clause && clause.role !== undefined)
                return undefined;
            return [{ facet: clause.kind, value: clause.name.regex ? clause.name : clause.name.spec }];
        case 'or': {
            const options = clause.children.map(ofChild);
            return options.every((option) => option !== undefined) ? options.flat() : undefined;
        }
        case 'and': {
            const known = clause.children.map(ofChild).filter((option) => option !== undefined);
            return known.sort((a, b) => cost(a) - cost(b))[0];
        }
        default:
            return undefined;
    }
}
class FacetIndex {
    all = [];
    exact = new Map();
    /** By a few characters that every match holds, or by '' when there are none to tell. */
    regexes = new Map();
    byValue = new Map();
    add(value, rule) {
        this.all.push(rule);
        if (typeof value === 'string') {
            append(this.exact, value, rule);
            return;
        }
        const literal = value.regex?.literals.findLast(({ length }) => length >= KEY_LENGTH) ?? '';
        append(this.regexes, literal.slice(-KEY_LENGTH), { name: value, rule });
    }
    countOf(value) {
        return this.exact.get(value)?.length ?? 0;
    }
    lookUp(value) {
        if (this.regexes.size === 0)
            return this.exact.get(value) ?? [];
        return collections_cached(this.byValue, value, () => {
            const found = [...(this.exact.get(value) ?? [])];
            const keys = new Set(['']);
            for (let end = KEY_LENGTH; end <= value.length; end++)
                keys.add(value.slice(end - KEY_LENGTH, end));
            for (const key of keys) {
                for (const { name, rule } of this.regexes.get(key) ?? [])
                    if (name.matches(value))
                        found.push(rule);
            }
            return found;
        });
    }
}
/** Finds the few rules that could match a bug, so that a long filter costs little more than a short one. */
class RuleIndex {
    unindexed = [];
    facets = new Map();
    constructor(rules) {
        for (const rule of rules) {
            const conditions = conditionsOf(rule.clause, (option) => this.cost(option));
            if (!conditions)
                this.unindexed.push(rule);
            for (const { facet, value } of conditions ?? []) {
                collections_cached(this.facets, facet, () => new FacetIndex()).add(value, rule);
            }
        }
    }
    /** A value that many rules share is as poor a key as one that many bugs share. */
    cost(conditions) {
        return conditions.reduce((sum, { facet, value }) => {
            const sharing = typeof value === 'string' ? 1 + (this.facets.get(facet)?.countOf(value) ?? 0) : REGEX_BREADTH;
            return sum + BREADTH[facet] * sharing;
        }, 0);
    }
    candidates(subject) {
        const rules = new Set(this.unindexed);
        for (const [facet, index] of this.facets) {
            const values = valuesOf(facet, subject);
            if (!values)
                for (const rule of index.all)
                    rules.add(rule);
            else
                for (const value of values)
                    for (const rule of index.lookUp(value))
                        rules.add(rule);
        }
        return rules;
    }
}
/** Undefined when the report does not carry the facet. */
function valuesOf(facet, subject) {
    const { bug } = subject;
    switch (facet) {
        case 'class':
            return [primaryClassName(bug)];
        case 'pattern':
            return [bug.type];
        case 'code':
        case 'category':
            return bug[facet] === undefined ? undefined : [bug[facet]];
        case 'source':
            return lacksMembers(bug) ? undefined : sourceNames(subject);
        case 'method':
        case 'field': {
            const member = memberFor(facet, undefined, bug);
            return lacksMembers(bug) ? undefined : member ? [member.name] : [];
        }
    }
}

;// CONCATENATED MODULE: ./src/filter/filter-set.ts



const filter_set_UNTOUCHED = { suppressions: [], matches: [], undecided: [] };
/** Judges bugs by filters, and keeps an index of each filter that it has met. */
class FilterSet {
    indexes = new Map();
    /** A bug must match every include file and no exclude file. */
    judge(subject, filters) {
        const suppressions = [];
        const matches = [];
        const undecided = [];
        for (const filter of filters) {
            const index = collections_cached(this.indexes, filter, () => new RuleIndex(filter.rules.filter((rule) => !rule.disabled)));
            const matching = [];
            let mayMatch = false;
            for (const rule of index.candidates(subject)) {
                const verdict = match_evaluate(rule.clause, subject);
                if (verdict === false)
                    continue;
                mayMatch = true;
                if (verdict === true)
                    matching.push(rule);
                else
                    undecided.push({ rule, gap: verdict });
            }
            for (const rule of matching.sort((a, b) => a.line - b.line)) {
                matches.push(rule);
                if (filter.mode === 'exclude')
                    suppressions.push({ filter, rule });
            }
            if (filter.mode === 'include' && !mayMatch)
                suppressions.push({ filter, rule: undefined });
        }
        return suppressions.length + matches.length + undecided.length === 0
            ? filter_set_UNTOUCHED
            : { suppressions, matches, undecided };
    }
}

;// CONCATENATED MODULE: ./src/review/suppress.ts



/** Judges each copy of a bug by the filters of its own module, and then counts the worst copy once. */
function applyFilters(bugs, { now, before, gatesByBase }, homes, blocks) {
    const set = new FilterSet();
    const copies = bugs.map((located) => {
        const { bug, source } = located;
        const home = homes.ofBug(located);
        const subject = { bug, absolutePath: source.absolutePath };
        const filters = now.at(home);
        const judgement = set.judge(subject, filters);
        const [own] = judgement.suppressions;
        const onBases = before.map((plan) => isSameList(plan.at(home), filters) ? own : set.judge(subject, plan.at(home)).suppressions[0]);
        const onBase = onBases.length === 0 ? own : onBases.includes(undefined) ? undefined : onBases[0];
        const suppression = gatesByBase ? onBase : own;
        const isNewlySuppressed = own !== undefined && onBase === undefined;
        return {
            bug,
            source,
            module: homes.moduleOfBug(located),
            filters,
            judgement,
            suppression,
            isNewlySuppressed,
        };
    });
    const merged = new Map();
    for (const group of duplicateGroups(copies, true)) {
        const worst = worstCopy(group, ({ suppression }) => suppression !== undefined, blocks);
        const telling = group.filter(({ bug }) => bug.report.format === worst.bug.report.format);
        for (const copy of group)
            merged.set(copy, undefined);
        merged.set(worst, {
            ...worst,
            // A rule that hides only a weaker copy is still in use.
            judgement: {
                ...worst.judgement,
                matches: [...new Set(telling.flatMap(({ judgement }) => judgement.matches))],
            },
            isNewlySuppressed: worst.judgement.suppressions.length > 0 && telling.some(({ isNewlySuppressed }) => isNewlySuppressed),
        });
    }
    return merged.size === 0
        ? copies
        : copies.flatMap((copy) => (merged.has(copy) ? (merged.get(copy) ?? []) : copy));
}
function isSameList(a, b) {
    return a.length === b.length && a.every((filter, index) => filter === b[index]);
}
function newlyHiddenAmong(judged) {
    const byCause = new Map();
    for (const bug of judged.filter(({ isNewlySuppressed }) => isNewlySuppressed)) {
        for (const cause of bug.judgement.suppressions) {
            collections_cached(byCause, cause.rule ?? cause.filter, () => ({ ...cause, bugs: [] })).bugs.push(bug);
        }
    }
    return [...byCause.values()];
}

;// CONCATENATED MODULE: ./src/review/filter-review.ts








/** All that there is to say about the filters: their mistakes, their idle rules, and what the change did to them. */
function reviewFilters(filters, judged, { before, gatesByBase }, { code, coverage }) {
    const notes = filters.flatMap(({ filter }) => lintFilter(filter));
    const notesByFile = groupBy(notes.filter(({ kind }) => kind !== 'unloadable'), ({ file }) => file);
    const nearMisses = new NearMisses(judged.filter(({ judgement }) => judgement.suppressions.length === 0), code);
    const noteOn = ({ file, line: start, clause }) => notesByFile.get(file)?.find(({ line }) => line >= start && line <= clause.element.endLine);
    const explain = (rule, use) => {
        const note = noteOn(rule);
        const advice = note
            ? `Mend it: see the ${note.kind} note on line ${note.line}.`
            : nearMisses.adviceFor(rule);
        if (advice !== undefined)
            return { kind: 'near-miss', advice };
        const why = whyUnanalysed(rule, use, coverage);
        return why === undefined ? undefined : { kind: 'unanalysed', why };
    };
    const audit = auditFilters(filters, judged, explain);
    const newlyHidden = newlyHiddenAmong(judged);
    const counted = new Set(newlyHidden.map(({ rule }) => rule));
    const uncounted = audit.preApplied
        .flatMap((filter) => before.flatMap(({ all }) => newOrWidenedRules(filter, all.map((own) => own.filter))))
        .filter((rule) => !counted.has(rule) && !noteOn(rule));
    return {
        audit,
        remarks: [
            ...notes.map(problemRemark),
            ...newlyHidden.map((hidden) => newlyHiddenRemark(hidden, !gatesByBase)),
            ...[...new Set(uncounted)].map(uncountedRemark),
            ...rulesToTend(audit).map(unusedRemark),
        ],
    };
}
/** A change is only shown the remarks on filter files that it touches, or may touch. `diffs` is absent when all code counts. */
function placeRemarks(remarks, rules, { repository, head, diffs }) {
    const modes = { problem: rules.filterProblems, unused: rules.unusedRules, change: 'warn' };
    return remarks
        .filter(({ topic }) => modes[topic] !== 'summary')
        .map((remark) => {
        const path = repository.pathOf(remark.file);
        const place = path === undefined ? undefined : head.shownAt({ path, line: remark.line });
        const isShown = place &&
            (diffs?.some(({ incomplete, files }) => incomplete !== undefined || files.has(place.path)) ?? true);
        return { ...remark, isViolation: modes[remark.topic] === 'error', shownAt: isShown ? place : undefined };
    });
}

;// CONCATENATED MODULE: ./src/review/filter-use.ts






const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).';
const GAPS = {
    rank: ['the rank', 'Use a native report from FindBugs 2.0 or any SpotBugs.'],
    confidence: ['the confidence', 'Run SpotBugs again to get a sound report.'],
    code: ['the bug code', NATIVE_REPORT],
    category: ['the category', NATIVE_REPORT],
    members: ['methods, fields, types or file names', NATIVE_REPORT],
    annotations: ['Java annotations', 'Use SpotBugs 4.8 or later.'],
};
/** Each filter of a plan, with the reports and modules that it applies to. */
function appliedFilters(plan, homes) {
    const places = new Map();
    for (const [report, own] of homes.byReport) {
        for (const home of own) {
            for (const filter of plan.at(home)) {
                const place = collections_cached(places, filter, () => ({
                    reports: new Set(),
                    modules: new Set(),
                }));
                place.reports.add(report);
                place.modules.add(homes.folderOf(home ?? ''));
            }
        }
    }
    return plan.all.map(({ filter, basis }) => {
        const { reports = [], modules = [] } = places.get(filter) ?? {};
        const isEverywhere = [...reports].length === homes.byReport.size;
        return { filter, basis, reports: [...reports], modules: isEverywhere ? undefined : [...modules] };
    });
}
function describeBasis({ basis, filter }) {
    if (basis.kind === 'build')
        return whereIs(basis.origin);
    return basis.kind === 'name' ? 'its conventional name' : `${filter.mode}-filter`;
}
/** Says which filters apply and why, and which files were passed over. */
function logChoice(applied, { choice }, { project, given }, log) {
    for (const use of applied) {
        const { filter, modules } = use;
        const where = modules ? ` for the reports in ${listed(modules.map((folder) => folder || '.'))}` : '';
        log.info(`Using the ${filter.mode} filter ${filter.file} (${plural(filter.rules.length, 'rule')})${where}, from ${describeBasis(use)}`);
    }
    const used = new Set(applied.map(({ filter }) => filter.file));
    const skip = (paths, why) => {
        for (const path of paths.filter((own) => !used.has(project.nameOf(own)))) {
            const reason = choice.isNamedByBuild(path)
                ? 'the build does not give it to a module with a report'
                : why;
            log.info(`Not using ${project.nameOf(path)}: ${reason}. To use it, set exclude-filter.`);
        }
    };
    skip(choice.passedOver, 'its name is not a conventional one');
    skip(choice.conventional, 'there is no report in its module');
    if (!given.excludes && !applied.some(({ filter }) => filter.mode === 'exclude')) {
        log.info('No exclude filter found.');
    }
}
function warnOfDoubtfulVerdicts(judged, plan, homes, log) {
    const gaps = new Set();
    for (const { bug, judgement } of judged) {
        for (const { rule, gap } of judgement.undecided) {
            if (gaps.has(gap))
                continue;
            gaps.add(gap);
            const [needs, remedy] = GAPS[gap];
            log.warn(`${rule.file}:${rule.line}: This rule needs ${needs}, which ${bug.report.name} does not carry. ` +
                `Bugs that such rules cannot judge are kept. ${remedy}`);
        }
    }
    const warnings = judged.flatMap((located) => {
        const bases = located.judgement.suppressions.map(({ filter }) => plan.choice.at(homes.ofBug(located)).find(({ name }) => name === filter.file)?.basis);
        const [first] = bases;
        const named = first?.kind === 'name' && bases.every((basis) => basis?.kind === 'name') ? first.despite : undefined;
        return named ? [{ file: located.judgement.suppressions[0]?.filter.file ?? '', named }] : [];
    });
    for (const [file, own] of groupBy(warnings, (warning) => warning.file)) {
        const { path, origin } = own[0].named;
        log.warn(`${file} alone hides ${plural(own.length, 'bug')} that the build would report: it applies by its name, but ${whereIs(origin)} names ${path}. Name it in the build too, or set exclude-filter.`);
    }
}
/** What the audit needs to know of each filter. */
function filtersInUse(applied, { choice }, { project, build }) {
    const { files } = project;
    const buildTexts = lazy(() => findBuildFiles(files, (name) => /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/.test(name)).map((file) => textOf(files, file)));
    return applied.map(({ filter, reports }) => {
        const path = project.pathOf(filter.file) ?? '';
        const name = baseName(filter.file);
        const content = lazy(() => files.read(path));
        return {
            filter,
            reports,
            reaches: (source) => choice.at(source).some((chosen) => chosen.name === filter.file),
            isNamedByBuild: () => choice.isNamedByBuild(path) || buildTexts().some((text) => text.includes(name)),
            copiedBeside: reports.filter((report) => {
                const own = project.pathOf(report.name) ?? '';
                const copy = joinPath(folderOf(own), name);
                return (copy !== path &&
                    build.writerOf(own)?.tool === 'maven' &&
                    files.read(copy)?.equals(content() ?? Buffer.alloc(0)));
            }),
        };
    });
}

;// CONCATENATED MODULE: ./src/build/conventional-filters.ts

/** What to call a filter that is created, so that it is found. */
const NEW_FILTER_NAME = 'spotbugs-exclude.xml';
const TOOL = /(?:spot|find)[-_]?bugs/i;
const SAYS_EXCLUDE = /exclu(?:de|sion)/i;
const CONVENTIONAL_NAME = /^(?:[-_.]|(?:spot|find)[-_]?bugs|exclu(?:de|sion)s?|filters?|file)+\.xml$/i;
/** Folders that hold a module's settings, and so are not modules themselves. */
const SETTINGS_FOLDER = /^(?:\.?(?:spot|find)bugs|\.?conf(?:ig(?:s|uration)?)?|etc|gradle|src|main|res(?:ources)?|tools|build|filters|dev-support|build-?(?:config|tools|support)|(?:code-?)?quality|static-analysis|\.github|\.mvn|\.?ci)$/i;
const MODULE_SIGNS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'src/main/java', 'src/main/kotlin'];
/** A name such as `spotbugs-exclude.xml`, or `exclude.xml` in a folder that names the tool. */
function looksLikeExcludeFile(path) {
    return ((TOOL.test(baseName(path)) || TOOL.test(baseName(folderOf(path)))) &&
        !/(?:^|\/)src\/(?:test|it)\//.test(path) &&
        !isInBuildOutput(path.replace(/^build\/(?=[^/]+$)/, '')));
}
function isConventionalName(name) {
    return SAYS_EXCLUDE.test(name) && CONVENTIONAL_NAME.test(name);
}
/** The files with conventional names, and those with a name too unusual to apply unasked. */
function discoverExcludeFiles(files) {
    const candidates = files
        .findWithLinks((name) => name.endsWith('.xml') && SAYS_EXCLUDE.test(name))
        .filter(looksLikeExcludeFile);
    return {
        found: candidates.filter((path) => CONVENTIONAL_NAME.test(baseName(path))),
        passedOver: candidates.filter((path) => !CONVENTIONAL_NAME.test(baseName(path))),
    };
}
/** The folder that a discovered file is for; '' for the whole project. */
function reachOfFilter(path, files, isKnownModule) {
    const isModule = (folder) => isKnownModule(folder) || MODULE_SIGNS.some((sign) => files.has(joinPath(folder, sign)));
    let folder = folderOf(path);
    while (SETTINGS_FOLDER.test(baseName(folder)) && !isModule(folder))
        folder = folderOf(folder);
    return folder;
}

;// CONCATENATED MODULE: ./src/filter/reasons.ts

/** Finds the comment that explains a rule: the one just above it, else the first inside or beside it. */
function reasonFinder({ root, comments }) {
    // A comment that holds markup is a rule that someone turned off.
    const prose = comments.filter(({ text }) => /\p{L}/u.test(text) && !/<\/Match>|<\w+ \w+=.*\/>/.test(text));
    const byLine = groupBy(prose, ({ line }) => line);
    const ruleEnds = new Set(root.children.map(({ endLine }) => endLine));
    const standalone = prose.filter(({ line }) => line >= root.endLine || (line > root.line && !ruleEnds.has(line)));
    const byEndLine = new Map(standalone.map((comment) => [comment.endLine, comment]));
    return (rule) => {
        const texts = [];
        let above = byEndLine.get(rule.line - 1);
        if (!above && !ruleEnds.has(rule.line - 1))
            above = byEndLine.get(rule.line - 2);
        for (; above; above = byEndLine.get(above.line - 1))
            texts.unshift(above.text);
        for (let line = rule.line; texts.length === 0 && line <= rule.endLine; line++) {
            texts.push(...(byLine.get(line) ?? []).map(({ text }) => text));
        }
        return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined;
    };
}

;// CONCATENATED MODULE: ./src/filter/parse.ts






const DISCARDED = new Set(['Message', 'ShortMessage', 'LongMessage']);
function parseFilter(source, mode) {
    const file = source.name;
    const document = readDocument(source);
    const builder = new ClauseBuilder(file);
    for (const child of document.root.children)
        builder.visit(child, true);
    const reasonOf = reasonFinder(document);
    const rules = builder.topLevel.map((clause) => ({
        file,
        line: clause.element.line,
        clause,
        disabled: clause.element.attributes.disabled === 'true',
        reason: reasonOf(clause.element),
    }));
    return { file, mode, source, root: document.root, rules, dropped: builder.dropped };
}
/**
 * Keeps a stack of open compounds, not a plain recursion, because SpotBugs does. It skips the start of a
 * compound inside an unknown element but not its clauses or its end, which then closes the one around it.
 */
class ClauseBuilder {
    file;
    topLevel = [];
    dropped = [];
    open = [{ children: this.topLevel, repeatable: new Map() }];
    misplaced;
    constructor(file) {
        this.file = file;
    }
    visit(element, inCompound) {
        if (DISCARDED.has(element.name))
            return;
        const kind = COMPOUND_KINDS.get(element.name);
        if (element.name === 'FindBugsFilter') {
            throw new InputError({ file: this.file, line: element.line }, '<FindBugsFilter> is nested in a filter.', 'Keep its rules and remove its tags.');
        }
        if (kind && !inCompound)
            this.misplaced ??= element;
        else if (kind) {
            const children = [];
            this.add({ kind, children, element });
            this.open.push({ children, repeatable: new Map() });
            if (element.name === 'Match')
                this.addLegacyClass(element);
        }
        else if (inCompound) {
            const leaf = parseLeaf(element, this.file);
            if (leaf)
                this.add({ ...leaf, element });
        }
        for (const child of element.children)
            this.visit(child, kind !== undefined);
        if (kind && !this.open.pop())
            throw this.unloadable();
    }
    addLegacyClass(element) {
        const { classregex, class: className } = element.attributes;
        const spec = classregex === undefined ? className : `~${classregex}`;
        if (spec === undefined)
            return;
        this.add({ kind: 'class', name: new NameMatch(spec, { file: this.file, line: element.line }), element });
    }
    add(clause) {
        const parent = this.open.at(-1);
        if (!parent)
            throw this.unloadable();
        const key = repeatKey(clause);
        const earlier = key === undefined ? undefined : parent.repeatable.get(key);
        // A compound is compared before its children are read, so it equals any earlier one that stayed empty.
        if (earlier && !('children' in earlier && earlier.children.length > 0)) {
            this.dropped.push({ clause, repeats: earlier });
            return;
        }
        if (key !== undefined)
            parent.repeatable.set(key, clause);
        parent.children.push(clause);
    }
    unloadable() {
        return new InputError({ file: this.file, line: this.misplaced?.line }, `This <${this.misplaced?.name ?? ''}> stands in an element that cannot hold it, and SpotBugs fails to load the file.`, 'Put it directly in <FindBugsFilter>, <Match>, <And>, <Or> or <Not>.');
    }
}
/** SpotBugs keeps siblings in a set. Clauses with the same key are equal to it; a role makes no difference. */
function repeatKey(clause) {
    switch (clause.kind) {
        case 'and':
        case 'or':
        case 'not':
            return clause.kind;
        case 'bug':
            return JSON.stringify([clause.patterns, clause.codes, clause.categories].map((set) => [...set].sort()));
        case 'method':
        case 'field':
            return JSON.stringify([clause.kind, clause.name.spec, clause.signature?.spec]);
        case 'confidence':
        case 'rank':
            return `${clause.element.name} ${clause.value}`;
        case 'firstVersion':
        case 'lastVersion':
            return `${clause.kind} ${clause.relation} ${clause.value}`;
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./src/workspace/project.ts






const TOP_FILES = ['pom.xml', 'settings.gradle', 'settings.gradle.kts'];
/** The checkout or build that the workspace lies in, so that a module is judged as it is from the top. */
function enclosingProject(repository, log) {
    const { workspace } = repository;
    const here = (0,external_node_fs_namespaceObject.realpathSync)(workspace.root);
    const top = repository.folder === '' ? topFolder(here) : here;
    if (top === here)
        return repository;
    const outer = new Workspace(top, log);
    const inside = toSlashes((0,external_node_path_namespaceObject.relative)(top, here));
    return {
        files: new Repository(outer, '').files,
        nameOf(path) {
            const name = toSlashes((0,external_node_path_namespaceObject.relative)(here, (0,external_node_path_namespaceObject.join)(top, path)));
            // From a workspace behind a link, `..` would lead somewhere else.
            return name.startsWith('../') && here !== workspace.root ? outer.absolute(path) : name;
        },
        pathOf(name) {
            const path = outer.nameOf((0,external_node_path_namespaceObject.isAbsolute)(name) ? name : joinPath(inside, name));
            return (0,external_node_path_namespaceObject.isAbsolute)(path) ? undefined : path;
        },
    };
}
function topFolder(start) {
    let top = start;
    for (let folder = start; folder !== (0,external_node_path_namespaceObject.dirname)(folder) && folder !== (0,external_node_os_namespaceObject.homedir)(); folder = (0,external_node_path_namespaceObject.dirname)(folder)) {
        if (statOf((0,external_node_path_namespaceObject.join)(folder, '.git')))
            return folder;
        if (TOP_FILES.some((name) => statOf((0,external_node_path_namespaceObject.join)(folder, name))))
            top = folder;
    }
    return top;
}
function withFiles(project, files) {
    return { files, nameOf: (path) => project.nameOf(path), pathOf: (name) => project.pathOf(name) };
}

;// CONCATENATED MODULE: ./src/review/filter-choice.ts



/** Decides which filter files apply in each module. */
class FilterChoice {
    project;
    build;
    given;
    conventional;
    passedOver;
    byReach;
    namedByBuild;
    chosen = new Map();
    constructor(project, build, given, hasReport) {
        this.project = project;
        this.build = build;
        this.given = given;
        const { found, passedOver } = given.excludes
            ? { found: [], passedOver: [] }
            : discoverExcludeFiles(project.files);
        const isModule = (folder) => hasReport(folder) || build.moduleIn(folder) !== undefined;
        this.conventional = found;
        this.passedOver = passedOver;
        this.byReach = groupBy(found, (path) => reachOfFilter(path, project.files, isModule));
        this.namedByBuild = new Set(build
            .allFiles()
            .flatMap((files) => Object.values(files).flat())
            .map(({ path }) => path));
    }
    isNamedByBuild(path) {
        return this.namedByBuild.has(path);
    }
    at(home) {
        return collections_cached(this.chosen, home, () => {
            const { excludes, includes } = this.given;
            const named = this.namedAt(home);
            const fromBuild = (mode, files = []) => files.map(({ path, origin }) => ({
                name: this.project.nameOf(path),
                mode,
                basis: { kind: 'build', origin },
            }));
            const fromInput = (mode, names) => names.map((name) => ({ name, mode, basis: { kind: 'input' } }));
            const all = [
                ...(excludes
                    ? fromInput('exclude', excludes)
                    : [...fromBuild('exclude', named?.excludes), ...this.byName(home, named)]),
                // Whoever names the filters gets no include filter that they did not name.
                ...((includes ?? excludes)
                    ? fromInput('include', includes ?? [])
                    : fromBuild('include', named?.includes)),
            ];
            return uniqueBy(all, ({ name, mode }) => `${mode} ${name}`);
        });
    }
    /** Undefined when no build file speaks for that place. */
    namedAt(home) {
        if (home !== undefined) {
            const module = this.build.writerOf(home) ?? this.build.moduleAround(home);
            return module && this.build.filesFor(module, home);
        }
        // The bug may be in any module, so only what they all get is certain.
        const all = this.build.modules.filter(({ analysis }) => analysis !== 'none').map(({ files }) => files);
        const shared = (kind) => (all[0]?.[kind] ?? []).filter(({ path }) => all.every((files) => files[kind].some((other) => other.path === path)));
        return all.length === 0
            ? undefined
            : {
                excludes: shared('excludes'),
                includes: shared('includes'),
                baselines: [],
                possibleExcludes: shared('possibleExcludes'),
            };
    }
    byName(home, named) {
        const possible = new Set(named?.possibleExcludes.map(({ path }) => path));
        const isLeftToUs = (path) => !named ||
            !this.namedByBuild.has(path) ||
            (named.excludes.length === 0 && possible.size === 1 && possible.has(path));
        return foldersUp(folderOf(home ?? ''))
            .reverse()
            .flatMap((folder) => this.byReach.get(folder) ?? [])
            .filter(isLeftToUs)
            .map((path) => ({
            name: this.project.nameOf(path),
            mode: 'exclude',
            basis: { kind: 'name', despite: named?.excludes[0] },
        }));
    }
}

;// CONCATENATED MODULE: ./src/review/filter-plan.ts










const filter_plan_keyOf = ({ mode, name }) => `${mode} ${name}`;
function chosenIn(choice, homes) {
    const all = homes.flatMap((home) => choice.at(home));
    return uniqueBy(all, filter_plan_keyOf).sort((a, b) => Number(a.mode === 'include') - Number(b.mode === 'include'));
}
function planOf(choice, loaded) {
    const byKey = new Map(loaded.map(([chosen, filter]) => [filter_plan_keyOf(chosen), filter]));
    const byHome = new Map();
    return {
        choice,
        at: (home) => collections_cached(byHome, home, () => choice.at(home).flatMap((chosen) => byKey.get(filter_plan_keyOf(chosen)) ?? [])),
        all: loaded.map(([{ basis }, filter]) => ({ filter, basis })),
    };
}
function workspacePlan({ repository, project, build, given, homes, hasReport, }) {
    const choice = new FilterChoice(project, build, given, hasReport);
    const sourceOf = (name) => fileSource(repository.workspace.absolute(name), name, 'filter');
    return planOf(choice, chosenIn(choice, homes).map((chosen) => [chosen, parseFilter(sourceOf(chosen.name), chosen.mode)]));
}
/**
 * The plan as another commit has it, whose build files may name other filters too. A file that the diff does not
 * list is taken from `known`, unless `readsAll`.
 */
async function planAt(ground, known, { read, diff, readsAll }) {
    const { repository, given, homes, hasReport } = ground;
    const version = new OtherVersion(repository, read, diff);
    const replaced = new Map();
    const load = async (name) => {
        const path = ground.project.pathOf(name);
        const content = path === undefined ? 'outside' : await version.read(name);
        if (path !== undefined && content !== 'outside')
            replaced.set(path, content);
    };
    const isDiscovering = given.excludes === undefined;
    const changed = isDiscovering ? version.changedNames() : [];
    const buildFiles = changed.filter(mayConfigureBuild);
    for (const name of [...buildFiles, ...changed.filter((own) => isConventionalName(baseName(own)))]) {
        await load(name);
    }
    // A filter of any name may be gone from one side, and the build only takes files that exist.
    for (const name of version.goneNames().filter((own) => isDiscovering && own.endsWith('.xml'))) {
        const path = ground.project.pathOf(name);
        if (path !== undefined && !replaced.has(path))
            replaced.set(path, Buffer.from(name));
    }
    const project = withFiles(ground.project, overlay(ground.project.files, replaced));
    const choice = replaced.size === 0 ? known.choice : new FilterChoice(project, new Build(project.files), given, hasReport);
    const loaded = [];
    for (const chosen of chosenIn(choice, homes)) {
        const { name, mode, basis } = chosen;
        const same = known.all.find(({ filter }) => filter.file === name && filter.mode === mode)?.filter;
        const isRead = readsAll || !same || version.mayDiffer(name);
        // Where a discovered file lies decides what it applies to, so only a named one is followed to its old place.
        const content = isRead
            ? await version.read(basis.kind === 'input' ? version.formerName(name) : name)
            : 'outside';
        const filter = typeof content === 'string'
            ? content === 'outside' && same
            : parseFilter(bufferSource(content, name, 'filter'), mode);
        if (filter)
            loaded.push([chosen, filter]);
    }
    return planOf(choice, loaded);
}

;// CONCATENATED MODULE: ./src/review/load-filters.ts


/** The filters of the change and of its base branches. */
async function loadPlans(ground, change, gatesByBase, log) {
    const own = workspacePlan(ground);
    const branches = change.bases.flatMap((base) => (base.branch ? [{ base, branch: base.branch }] : []));
    if (gatesByBase && branches.length === 0) {
        log.info('There is no base branch to take filters from, so those in the workspace apply.');
    }
    if (branches.length === 0 || (own.all.length === 0 && !gatesByBase)) {
        return { now: own, before: [], gatesByBase: false };
    }
    const wording = { what: 'filters', input: 'filter-from', output: 'newly-suppressed' };
    const before = await fromBase(async () => {
        const plans = [];
        for (const { base, branch } of branches) {
            const read = gatesByBase ? branch.tip : branch.start;
            plans.push(await planAt(ground, own, { read, diff: await base.diff(), readsAll: gatesByBase }));
        }
        return plans;
    }, { ...wording, gates: gatesByBase }, log);
    // The head's filters can be reviewed without a checkout, but only where they do not gate.
    const read = gatesByBase ? change.remoteHead?.read : undefined;
    const now = read
        ? await planAt(ground, own, { read, diff: await change.bases[0].diff(), readsAll: false })
        : own;
    return { now, before: before ?? [], gatesByBase };
}

;// CONCATENATED MODULE: ./src/sources/code.ts




/** An outline is many times the size of its file, and bugs come class by class. */
const MAX_FILES_HELD = 64;
/** The analysed source files, each read when it is first asked for. */
class Code {
    files;
    texts = new Map();
    outlines = new Map();
    packages = new Map();
    constructor(files) {
        this.files = files;
    }
    /** Line 1 is at index 0. */
    linesOf(path) {
        return recent(this.texts, path, () => textOf(this.files, path).trimEnd().split(LINE_BREAK));
    }
    outlineOf(path) {
        return recent(this.outlines, path, () => new Outline(textOf(this.files, path), path));
    }
    packagesOf(path) {
        return collections_cached(this.packages, path, () => declaredPackages(textOf(this.files, path), path.endsWith('.scala')));
    }
}
function recent(held, path, create) {
    if (held.size >= MAX_FILES_HELD && !held.has(path))
        held.clear();
    return collections_cached(held, path, create);
}

;// CONCATENATED MODULE: ./src/sources/candidates.ts

const where = (test) => (candidates, evidence) => candidates.filter((candidate) => test(candidate, evidence));
const candidates_moduleOf = ({ root }) => moduleOfSource(root) ?? root;
const isOutput = ({ root }) => isInBuildOutput(`${root}/`);
const inSourceRoots = (candidates, { sourceRoots }) => sourceRoots
    .map((holds) => candidates.filter(({ path }) => holds(path)))
    .find((found) => found.length > 0) ?? [];
const notACopy = where((candidate) => !isOutput(candidate) || candidate.root.includes('/generated'));
const notGenerated = where((candidate) => !isOutput(candidate));
const endingInHint = where(({ path }, { hint }) => hint !== undefined && endsWithPath(path, hint));
const inOwnModule = where((candidate, { module }) => candidates_moduleOf(candidate) === module);
const belowOwnModule = where(({ path }, { module }) => module !== undefined && isUnder(path, module));
/** A report at the root may be an aggregate, so its paths are heard before its place. */
const inOwnSubmodule = (candidates, evidence) => evidence.module === '' ? [] : inOwnModule(candidates, evidence);
const namedBySourceDir = (candidates, evidence) => endingEach(localised(evidence.report.sourceDirs, evidence), candidates, ({ root, path }) => [root, path]);
const namedByClassDir = (candidates, evidence) => {
    const modules = localised(evidence.report.classDirs, evidence).map(moduleOfReport);
    return endingEach(modules, candidates, (candidate) => [candidates_moduleOf(candidate)]);
};
const laidOutLikeSourceDir = where(({ root }, evidence) => localised(evidence.report.sourceDirs, evidence).some((path) => endsWithPath(path, root.replace(/.*\/(?=src\/)/, ''))));
/** Strongest first. Each narrows the field, unless it would leave nothing. */
const PREFERENCES = [
    inSourceRoots,
    notACopy,
    endingInHint,
    inOwnSubmodule,
    notGenerated,
    namedBySourceDir,
    namedByClassDir,
    inOwnModule,
    belowOwnModule,
    laidOutLikeSourceDir,
    bySourceSet,
];
/** Paths of this machine start at the repository, or a module named like the checkout's folder would fit them. */
function localised(paths, { repositoryRoot }) {
    return paths.map((written) => {
        const path = toSlashes(written).replace(/\/+$/, '');
        return isUnder(path, repositoryRoot) ? path.slice(repositoryRoot.length + 1) : path;
    });
}
/** For each path, which may be from another machine, the candidates whose own path is the longest whole tail of it. */
function endingEach(paths, candidates, tailsOf) {
    const chosen = new Set();
    for (const path of paths) {
        const lengths = candidates.map((candidate) => Math.max(0, ...tailsOf(candidate).map((tail) => (endsWithPath(path, tail) ? tail.length : 0))));
        const longest = Math.max(1, ...lengths);
        for (const [index, candidate] of candidates.entries()) {
            if (lengths[index] === longest)
                chosen.add(candidate);
        }
    }
    return [...chosen];
}
/** Gradle names a report after its source set or variant: `test.xml`, `freeDebug.xml`. Maven analyses `main`. */
function bySourceSet(candidates, { report }) {
    const words = (name) => name.split(/(?=[A-Z])|[-_.]/).map((word) => word.toLowerCase());
    const reportWords = words(baseName(report.name));
    const fit = (candidate) => {
        const own = words(sourceSetOf(candidate.root));
        return own.every((word) => reportWords.includes(word)) ? own.length : 0;
    };
    const best = Math.max(...candidates.map(fit));
    if (best > 0)
        return candidates.filter((candidate) => fit(candidate) === best);
    if (report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path)))
        return [];
    return new Set(candidates.map(candidates_moduleOf)).size > 1
        ? []
        : candidates.filter((candidate) => sourceSetOf(candidate.root) === 'main');
}
/** The candidates that the evidence cannot tell apart. */
function narrow({ all, inModule }, evidence) {
    const { module, hint, sourceRoots } = evidence;
    // One class in thousands of modules would otherwise be weighed against every other, once for each report.
    const own = module && sourceRoots.length === 0 ? inModule(module) : [];
    const isSettled = own.some((candidate) => !isOutput(candidate) && (hint === undefined || endsWithPath(candidate.path, hint)));
    let remaining = isSettled ? own : all;
    for (const prefer of PREFERENCES) {
        if (remaining.length <= 1)
            break;
        const preferred = prefer(remaining, evidence);
        if (preferred.length > 0)
            remaining = preferred;
    }
    return remaining;
}

;// CONCATENATED MODULE: ./src/sources/name-index.ts



const CONVENTIONAL_ROOT = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)$/;
/** Finds the files of one name and package without a pass over the thousands that may share the name. */
class NameIndex {
    code;
    wanted;
    wantedByName;
    allByName = lazy(() => groupBy(this.code.files.find(() => true), baseName));
    byTail = new Map();
    byPackage = new Map();
    found = new Map();
    /** Other names than the `wanted` ones can be asked for, at the cost of indexing the whole tree. */
    constructor(code, wanted) {
        this.code = code;
        this.wanted = wanted;
        this.wantedByName = groupBy(code.files.find((name) => wanted.has(name)), baseName);
    }
    named(name) {
        return (this.wanted.has(name) ? this.wantedByName : this.allByName()).get(name) ?? [];
    }
    /** The files whose paths end in these whole segments. */
    endingIn(tail) {
        const tails = collections_cached(this.byTail, baseName(tail), (name) => {
            const index = new Map();
            for (const path of this.named(name)) {
                for (const above of foldersUp(folderOf(path))) {
                    append(index, path.slice(above === '' ? 0 : above.length + 1), path);
                }
            }
            return index;
        });
        return tails.get(tail) ?? [];
    }
    declaring(name, packageName) {
        const packages = collections_cached(this.byPackage, name, () => {
            const index = new Map();
            for (const path of this.named(name)) {
                for (const own of new Set(this.code.packagesOf(path)))
                    append(index, own, path);
            }
            return index;
        });
        return packages.get(packageName) ?? [];
    }
    candidates(names, packageName, hint) {
        return collections_cached(this.found, `${names.join('/')}\n${packageName}\n${hint ?? ''}`, () => {
            const inFolder = names.flatMap((name) => this.inPackageFolder(name, packageName));
            const taken = new Set(inFolder.map(({ path }) => path));
            const elsewhere = new Set([
                ...(hint?.includes('/') && names.includes(baseName(hint)) ? this.endingIn(hint) : []),
                ...names
                    .filter((name) => inFolder.length === 0 || !name.endsWith('.java'))
                    .flatMap((name) => this.declaring(name, packageName)),
            ]);
            const all = [
                ...inFolder,
                ...[...elsewhere].filter((path) => !taken.has(path)).map(outsidePackageFolder),
            ];
            const byModule = lazy(() => groupBy(all, ({ root }) => moduleOfSource(root) ?? root));
            return { all, inModule: (module) => byModule().get(module) ?? [] };
        });
    }
    inPackageFolder(name, packageName) {
        const tail = packagePath(packageName && `${packageName}.`, name);
        return this.endingIn(tail).flatMap((path) => {
            const root = path.slice(0, Math.max(0, path.length - tail.length - 1));
            if (CONVENTIONAL_ROOT.test(root) && !path.endsWith('.kt'))
                return [{ path, root }];
            // x/a/B.java also ends with a/B.java, so outside a known root the file must not say otherwise.
            const declared = this.code.packagesOf(path);
            return declared.length === 0 || declared.includes(packageName) ? [{ path, root }] : [];
        });
    }
}
function outsidePackageFolder(path) {
    return {
        path,
        root: /^(?:.*?\/)?src\/[^/]+\/(?:kotlin|java|scala)(?=\/)/.exec(path)?.[0] ?? folderOf(path),
    };
}

;// CONCATENATED MODULE: ./src/sources/locate.ts










const NOT_FOUND = { path: undefined, why: 'its source file was not found', absolutePath: undefined };
/** Past this many files of one name, a relocated class fits too many to be worth reading them. */
const MAX_RELOCATION_CANDIDATES = 20;
/** Finds the repository file of each class. It only ever answers with files that the walk saw. */
class Locator {
    repository;
    code;
    index;
    sources = new Map();
    sourceRoots;
    pages = lazy(() => groupBy(this.code.files.find((name) => PAGE_FILE.test(name)), (path) => pageKey(baseName(path))));
    kotlinFiles = lazy(() => groupBy(this.code.files.find((name) => name.endsWith('.kt')), (path) => this.code.packagesOf(path)[0] ?? ''));
    constructor(repository, code, wantedNames, sourceRoots, log) {
        this.repository = repository;
        this.code = code;
        this.index = new NameIndex(code, wantedNames);
        this.sourceRoots = sourceRoots.map((entry) => this.rootTest(entry, log));
    }
    locateBugs(reports) {
        return reports.flatMap(({ bugs }) => bugs.map((bug) => ({ bug, source: this.locateBug(bug) })));
    }
    locate(file, report) {
        const own = collections_cached(this.sources, report, () => new Map());
        return collections_cached(own, file.name === undefined && file.hint === undefined ? file.className : file, () => {
            const written = file.hint === undefined ? undefined : toSlashes(file.hint).replace(/^(?:\.\.?\/)+/, '');
            const hint = written === packagePath(file.className, file.name ?? '') ? undefined : written;
            const direct = this.choose(this.index.candidates(possibleNames(file), packageOf(file.className), hint), report, hint);
            const { absolutePath } = direct;
            const caller = inlinedCaller(file.className);
            const other = caller
                ? this.kotlinSourceOf(caller.className, report)
                : isPageClass(file.className)
                    ? this.chooseAmong(pagesOf(file.className, this.pages().get(pageKey(simpleName(file.className))) ?? []), report)
                    : undefined;
            if (other?.path !== undefined) {
                return { path: other.path, via: caller ? 'inlined' : 'page', absolutePath };
            }
            return other && (caller ?? direct === NOT_FOUND) ? { ...other, absolutePath } : direct;
        });
    }
    locateBug(bug) {
        const file = sourceFileOf(bug);
        const source = this.locate(file, bug.report);
        return source === NOT_FOUND && bug.report.source.role === 'report'
            ? (this.relocated(file, bug) ?? source)
            : source;
    }
    /** A shaded jar moves classes to another package, and keeps their file names and lines. */
    relocated(file, bug) {
        const compiled = packageOf(file.className);
        const sameName = possibleNames(file).flatMap((name) => this.index.named(name).slice(0, MAX_RELOCATION_CANDIDATES + 1));
        if (sameName.length > MAX_RELOCATION_CANDIDATES)
            return undefined;
        const [path, second] = sameName.filter((candidate) => {
            const [declared] = this.code.packagesOf(candidate);
            if (declared === undefined || isInBuildOutput(candidate))
                return false;
            if (compiled.endsWith(`.${declared}`))
                return true;
            const method = primary(bug.methods);
            const declaration = method && this.code.outlineOf(candidate).methodOf(method);
            return declaration !== undefined && holdsLine(declaration, method?.source?.start ?? -1);
        });
        return path === undefined || second !== undefined
            ? undefined
            : { path, via: 'relocated', absolutePath: undefined };
    }
    kotlinSourceOf(className, report) {
        const names = possibleNames(fileOfClass(className)).filter((name) => name.endsWith('.kt'));
        const byName = this.choose(this.index.candidates(names, packageOf(className), undefined), report, undefined);
        if (byName !== NOT_FOUND)
            return byName;
        const inPackage = this.kotlinFiles().get(packageOf(className)) ?? [];
        const jvmName = `JvmName("${simpleName(className)}")`;
        const declares = (path) => this.code.linesOf(path).some((line) => line.includes(jvmName)) ||
            this.code.outlineOf(path).classesNamed(className).length > 0;
        return this.chooseAmong(inPackage.filter(declares), report);
    }
    chooseAmong(paths, report) {
        return this.choose({ all: paths.map(outsidePackageFolder), inModule: () => [] }, report, undefined);
    }
    choose(candidates, report, hint) {
        const reportPath = this.repository.pathOf(report.name);
        const module = reportPath === undefined ? undefined : moduleOfReport(reportPath);
        const found = candidates.all.length <= 1
            ? candidates.all
            : narrow(candidates, {
                report,
                repositoryRoot: this.repository.absolute(),
                module,
                hint,
                sourceRoots: this.sourceRoots,
            });
        const [only] = found;
        if (!only)
            return NOT_FOUND;
        if (found.length === 1) {
            return { path: only.path, via: 'direct', absolutePath: this.repository.absolute(only.path) };
        }
        const choices = found.slice(0, 3).map(({ path }) => path);
        return {
            path: undefined,
            why: `its source could be ${choices.join(' or ')}; set source-roots`,
            absolutePath: undefined,
        };
    }
    rootTest(entry, log) {
        const { workspace } = this.repository;
        const root = workspace.nameOf(toSlashes(entry));
        const isGlob = /[*?{]/.test(root);
        if (!isGlob && (workspace.absolute(root) === root || !statOf(workspace.absolute(root))?.isDirectory())) {
            log.warn(`source-roots names ${entry}, which is not a folder in the workspace. Correct or remove it.`);
        }
        const holds = isGlob
            ? picomatch_default()(joinPath(root, '**'), { dot: true })
            : (name) => isUnder(name, root);
        return (path) => holds(this.repository.nameOf(path));
    }
}

;// CONCATENATED MODULE: ./src/review/homes.ts


/** Tells which module each bug belongs to. That is its report's, unless the report was downloaded or is an aggregate. */
class Homes {
    repository;
    project;
    build;
    /** The homes of each report's bugs, and every home. With no report, the top still has its filters. */
    byReport;
    all;
    ownReports = new Map();
    known = new Map();
    modules = new Map();
    placedByReport;
    constructor(repository, project, build, reports, bugs) {
        this.repository = repository;
        this.project = project;
        this.build = build;
        for (const path of reports.flatMap(({ name }) => project.pathOf(name) ?? [])) {
            collections_cached(this.ownReports, this.folderOf(path), () => path);
        }
        this.placedByReport = groupBy(bugs.filter(({ source }) => source.path !== undefined), ({ bug }) => bug.report);
        for (const located of bugs)
            this.ofBug(located);
        this.byReport = new Map(reports.map((report) => [
            report,
            [...new Set(this.known.get(report)?.values() ?? [this.ofReport(report)])],
        ]));
        this.all =
            reports.length > 0 ? [...new Set([...this.byReport.values()].flat())] : ['target/spotbugsXml.xml'];
    }
    /** The folder of the module that writes a report. */
    folderOf(report) {
        return this.build.folderOfReport(report);
    }
    hasReport = (folder) => this.ownReports.has(folder);
    ofBug({ bug: { report }, source: { path } }) {
        return path === undefined
            ? this.ofReport(report)
            : this.remembered(report, path, () => this.bySource(report, path));
    }
    /** For its bugs without a source, and for a report without bugs. */
    ofReport(report) {
        return this.remembered(report, undefined, () => {
            const path = this.project.pathOf(report.name);
            if (path !== undefined && this.build.writerOf(path))
                return path;
            const [only, second] = new Set(this.placedByReport.get(report)?.map((located) => this.ofBug(located)));
            if (only !== undefined && second === undefined)
                return only;
            return path !== undefined && this.hasModulesBelow(path) ? undefined : path;
        });
    }
    /** The module that a baseline records for a bug. It goes by the source, so that it is the same wherever the report lies. */
    moduleOfBug(located) {
        const { path } = located.source;
        return ((path === undefined ? undefined : this.moduleOfPath(path)) ?? this.folderOf(this.ofBug(located) ?? ''));
    }
    /** For a path of the repository. */
    moduleOfPath(path) {
        return collections_cached(this.modules, path, () => moduleOfSource(this.inProject(path)));
    }
    inProject(path) {
        return this.project.pathOf(this.repository.nameOf(path)) ?? path;
    }
    /** A report that lies in an aggregator's folder may be that of any module under it. */
    hasModulesBelow(report) {
        const around = this.build.moduleAround(report)?.folder;
        return (around !== undefined &&
            this.build.modules.some(({ folder }) => folder !== around && isUnder(folder, around)));
    }
    remembered(report, key, find) {
        return collections_cached(collections_cached(this.known, report, () => new Map()), key, find);
    }
    bySource(report, sourcePath) {
        const path = this.project.pathOf(report.name);
        const module = this.build.moduleAround(this.inProject(sourcePath));
        const folder = module?.folder ?? this.moduleOfPath(sourcePath) ?? '';
        const assumed = joinPath(module?.outputFolder ?? joinPath(folder, 'target'), baseName(report.name));
        if (path === undefined)
            return assumed;
        const writer = this.build.writerOf(path);
        const around = (writer ?? this.build.moduleAround(path))?.folder;
        const isBelow = (above) => folder !== above && isUnder(folder, above);
        const own = this.ownReports.get(folder);
        if (own !== undefined && isBelow(this.folderOf(path)))
            return own;
        return module && !writer && (around === undefined || isBelow(around)) ? assumed : path;
    }
}

;// CONCATENATED MODULE: ./src/review/locating.ts






/** Finds each bug's source and module, in the head's files when the checkout has other code. */
async function locateAll({ repository, project, build, reports, baselines, }, sourceRoots, remoteHead, log) {
    const wanted = wantedNames([...reports, ...baselines.files].flatMap((report) => report.bugs));
    const code = new Code((await remoteHead?.files((path) => wanted.has(baseName(path)))) ?? repository.files);
    const locator = new Locator(repository, code, wanted, sourceRoots, log);
    const bugs = locator.locateBugs(reports);
    const homes = new Homes(repository, project, build, reports, bugs);
    const covered = [...homes.byReport].flatMap(([report, own]) => own.map((home) => ({ report, module: homes.folderOf(home ?? '') })));
    return {
        bugs,
        homes,
        code,
        locator,
        coverage: new Coverage(project === repository ? code : new Code(project.files), covered),
    };
}

;// CONCATENATED MODULE: ./src/review/result.ts


function countFindings(findings, survivors) {
    const withStatus = (wanted) => countWhere(findings, ({ status }) => status === wanted);
    const withConfidence = (wanted) => countWhere(survivors, ({ bug }) => confidenceOf(bug) === wanted);
    return {
        total: findings.length,
        suppressed: withStatus('suppressed'),
        baselined: withStatus('baselined'),
        'out-of-scope': withStatus('out-of-scope'),
        surviving: survivors.length,
        high: withConfidence('high'),
        medium: withConfidence('medium'),
        low: withConfidence('low'),
        blocking: countWhere(survivors, ({ blocking }) => blocking),
        unlocated: countWhere(survivors, ({ shownAt }) => shownAt === undefined),
    };
}

;// CONCATENATED MODULE: ./src/change/declaration-rules.ts

const codes = (list) => new Set(list.split(' '));
/** Reported on one member, but about how the members of a class fit together. */
const CLASS_WIDE = codes('HE Eq CN Co SnVI SING');
/** Of those codes, but about what one method does. */
const ONE_METHOD = codes('CN_IDIOM_NO_SUPER_CALL EQ_ALWAYS_TRUE EQ_ALWAYS_FALSE EQ_UNUSUAL');
/** Reported on a statement, but only in a class with certain supertypes. */
const NEED_SUPERTYPES = codes('Se MSF MTIA J2EE SC UI UR IJU IS JCIP ME SW AT');
/** Reported on a statement, but only in a class that is public, not final, or has a certain annotation. */
const NEED_MODIFIERS = codes('EI EI2 MS PA CT MC NP RCN SSD USO UWF UrF UwF');
/** How much of its class can have caused a bug, besides the code that the bug names. */
function causesInClass(bug, hasStatement) {
    const code = bug.code ?? '';
    if (!hasStatement) {
        const isClassWide = CLASS_WIDE.has(code) && !ONE_METHOD.has(bug.type);
        return isClassWide || bug.methods.length + bug.fields.length === 0 ? 'members' : 'header';
    }
    // What a plugin's pattern looks at is not known.
    if (NEED_SUPERTYPES.has(code) || CLASS_WIDE.has(code) || !CORE_PATTERNS.has(bug.type))
        return 'header';
    return NEED_MODIFIERS.has(code) ? 'modifiers' : 'none';
}

;// CONCATENATED MODULE: ./src/change/scope.ts







const STRONGEST_FIRST = ['changed', 'near', 'unknown'];
function strongest(reasons) {
    return STRONGEST_FIRST.map((kind) => reasons.find((reason) => reason?.kind === kind)).find(Boolean);
}
function reasonFor(touch, path, deletion) {
    if (touch === undefined)
        return undefined;
    return touch === 'deleted'
        ? { kind: 'near', why: deletion }
        : { kind: 'changed', at: { path, line: touch } };
}
/** Decides whether one diff touches a bug. */
class Scope {
    byLine;
    view;
    locator;
    changedSources = lazy(() => this.view.changedPaths.filter((path) => SOURCE_FILE.test(path)));
    changedFolders = lazy(() => [...new Set(this.changedSources().map(folderOf))]);
    changedPages = lazy(() => this.view.changedPaths.filter((path) => PAGE_FILE.test(path)));
    changedInlineFunctions = lazy(() => new Set(this.changedSources().flatMap((path) => this.inlineFunctionsIn(path))));
    constructor(byLine, view, locator) {
        this.byLine = byLine;
        this.view = view;
        this.locator = locator;
    }
    /** Undefined when the bug is out of scope. `newLines` are those of its repeats that no baseline knows. */
    reasonFor({ bug, source }, newLines = []) {
        const file = sourceFileOf(bug);
        const statements = statementsOf(bug);
        const isOwn = (line) => line.file.className === file.className;
        const isNew = new Set(newLines);
        const own = statements
            .filter(isOwn)
            .sort((a, b) => Number(isNew.has(b.start)) - Number(isNew.has(a.start)));
        return strongest([
            source.path === undefined ? this.unplaced(file) : this.inOwnFile(bug, source, own),
            ...statements.filter((line) => !isOwn(line)).map((line) => this.inOtherFile(line, bug)),
        ]);
    }
    /** What follows from the file alone. Undefined when it is untouched, and the edits when lines must tell. */
    byFile(path) {
        const state = this.view.stateOf(path);
        if (state.kind === 'edited')
            return state.file;
        if (state.kind === 'untouched')
            return undefined;
        return state.isListed && !this.byLine
            ? { kind: 'changed', at: undefined }
            : { kind: 'unknown', why: state.why };
    }
    /** Where whole files count, a line only says where to mark. */
    widened(reason) {
        return this.byLine || reason?.kind === 'changed' ? reason : { kind: 'changed', at: undefined };
    }
    inOtherFile({ file, start, end }, bug) {
        const { path } = this.locator.locate(file, bug.report);
        if (path === undefined)
            return this.unplaced(file);
        const edited = this.byFile(path);
        if (!edited || 'kind' in edited)
            return edited;
        return this.widened(reasonFor(edited.touch(start, Math.max(start, end)), path, 'lines were deleted inside it'));
    }
    inOwnFile(bug, source, statements) {
        const { path, via } = source;
        const edited = this.byFile(path);
        if (edited && 'kind' in edited)
            return edited;
        if (via === 'page')
            return this.inPage(path, edited);
        const { code } = this.view;
        const mayInline = path.endsWith('.kt') && (edited !== undefined || this.changedInlineFunctions().size > 0);
        const written = via === 'inlined'
            ? []
            : statements.filter(({ start }) => !mayInline || !isInlinedLine(start, bug, path, code));
        const isInlined = via === 'inlined' || written.length < statements.length;
        return strongest([
            edited &&
                this.widened(edited.edits.length === 0 ? undefined : this.byLines(bug, edited, written, isInlined)),
            isInlined ? this.byInlineFunction(bug, path) : undefined,
            via === 'relocated' && edited?.edits.length
                ? {
                    kind: 'unknown',
                    why: 'its class was relocated, and the file that seems to be its source changed',
                }
                : undefined,
        ]);
    }
    byLines(bug, file, statements, isInlined) {
        const { path } = file;
        const onStatement = strongest(statements.map(({ start, end }) => reasonFor(file.touch(start, Math.max(start, end)), path, 'lines were deleted inside it')));
        if (onStatement?.kind === 'changed')
            return onStatement;
        const outline = this.view.code.outlineOf(path);
        const subjects = subjectsOf(bug, outline);
        const { className } = sourceFileOf(bug);
        const mentioned = [
            ...bug.methods
                .filter((method) => method.className === className)
                .map((method) => outline.methodOf(method)),
            ...bug.fields
                .filter((field) => field.className === className)
                .map(({ name }) => outline.fieldOf(className, name)),
        ];
        const around = statements.map(({ start }) => outline.memberAround(start));
        const members = new Set([subjects.method, subjects.field, ...mentioned, ...around]);
        const onHeader = (declaration) => declaration && reasonFor(file.headerTouch(declaration), path, 'part of its declaration was deleted');
        return strongest([
            ...[...members].map(onHeader),
            this.byClass(bug, file, subjects.class, statements.length > 0 || isInlined),
            onStatement,
            statements.length === 0 || isInlined
                ? this.byBody(bug, file, subjects, isInlined)
                : this.byGap(file, statements, around),
        ]);
    }
    byClass(bug, file, owner, hasStatement) {
        const causes = causesInClass(bug, hasStatement);
        if (!owner || causes === 'none')
            return undefined;
        const touch = causes === 'members'
            ? file.classTouch(owner)
            : causes === 'header'
                ? file.headerTouch(owner)
                : file.modifiersTouch(owner);
        return reasonFor(touch, file.path, 'a member of its class, or part of a declaration, was deleted');
    }
    /** For a bug with no line of its own: the whole method or field, else the range that the report gives. */
    byBody(bug, file, subjects, isInlined) {
        const deletion = 'lines were deleted inside it';
        const member = subjects.method ?? (bug.methods.length === 0 ? subjects.field : undefined);
        if (member)
            return reasonFor(file.codeTouch(member.start, member.end), file.path, deletion);
        if (subjects.class && !isInlined && bug.methods.length + bug.fields.length === 0)
            return undefined;
        if (inlinedCaller(sourceFileOf(bug).className)) {
            return {
                kind: 'unknown',
                why: 'it was inlined into a file that changed, and its calling method was not found',
            };
        }
        const range = (isInlined ? primary(bug.methods)?.source : undefined) ?? primaryLine(bug);
        if (!range || range.start < 1) {
            return { kind: 'unknown', why: 'its file changed, and the report gives it no line' };
        }
        const inRange = reasonFor(file.touch(range.start, Math.max(range.start, range.end)), file.path, deletion);
        // Its declaration lies somewhere above its first statement.
        const mayBeAbove = !subjects.class && file.codeTouch(1, range.start) !== undefined;
        return (inRange ??
            (mayBeAbove
                ? { kind: 'unknown', why: 'its file changed, and its declaration was not found' }
                : undefined));
    }
    /** Such as a null check, deleted from between where a value is null and where it is used. */
    byGap(file, statements, around) {
        const story = statements.filter(({ role }, index) => role !== REPEAT_ROLE && around[index] && around[index] === around[0]);
        const lines = story.map(({ start }) => start).sort((a, b) => a - b);
        const hasGap = file.hasGapBetween(lines[0] ?? 0, lines.at(-1) ?? 0);
        return hasGap ? { kind: 'near', why: 'code was deleted from between its lines' } : undefined;
    }
    byInlineFunction(bug, path) {
        const changed = this.changedInlineFunctions();
        if (changed.size === 0)
            return undefined;
        const outline = this.view.code.outlineOf(path);
        const { method } = subjectsOf(bug, outline);
        const calls = method && outline.wordsOf(method).some((word) => changed.has(word));
        return calls === false
            ? undefined
            : { kind: 'near', why: 'an inline function that it may come from changed' };
    }
    inlineFunctionsIn(path) {
        if (!path.endsWith('.kt'))
            return [];
        const state = this.view.stateOf(path);
        return this.view.code
            .outlineOf(path)
            .all.filter(({ header }) => /\binline\b/.test(header))
            .filter(({ start, end }) => state.kind !== 'edited' || state.file.codeTouch(start, end) !== undefined)
            .map(({ name }) => name);
    }
    /** The report's lines are those of the servlet that was generated from the page. */
    inPage(path, edited) {
        const touch = edited?.touch(1, Infinity) ?? (edited?.edits.length ? 'deleted' : undefined);
        if (touch !== undefined) {
            const why = 'its page changed, and the report has only the lines of the generated class';
            return { kind: 'near', why, at: { path, line: touch === 'deleted' ? 1 : touch } };
        }
        const text = this.changedPages().length > 0 ? this.view.code.linesOf(path).join('\n') : '';
        const includesChange = this.changedPages().some((changed) => changed !== path && mayBeIncluded(changed, text));
        if (includesChange)
            return { kind: 'near', why: 'a fragment that its page may include changed' };
        return edited && this.widened(undefined);
    }
    unplaced(file) {
        const why = this.mayHold(file)
            ? 'its source was not found, and a changed file may hold its class'
            : this.view.diff.incomplete;
        return why === undefined ? undefined : { kind: 'unknown', why };
    }
    mayHold(file) {
        if (possibleNames(file).some((name) => this.view.hasChangedFileNamed(name)))
            return true;
        if (isPageClass(file.className))
            return this.changedPages().length > 0;
        if (inlinedCaller(file.className))
            return this.changedSources().some((path) => path.endsWith('.kt'));
        // Without a file name, the class may be a second one in any file of its package.
        const folder = packagePath(file.className, '').slice(0, -1);
        return (file.name === undefined &&
            this.changedFolders().some((changed) => folder === '' || endsWithPath(changed, folder)));
    }
}

;// CONCATENATED MODULE: ./src/review/scoping.ts


const ALWAYS = { kind: 'changed', at: undefined };
function scopeTest(mode, views, locator) {
    if (mode === 'all')
        return () => ALWAYS;
    const scopes = views.map((view) => new Scope(mode === 'changed-lines', view, locator));
    return (bug, newLines) => strongest(scopes.map((scope) => scope.reasonFor(bug, newLines)));
}
/** The line that changed, else the occurrence that is new, else the bug's usual line. */
function markingOf({ bug, source }, changed, newLines, { code, head }) {
    const shown = (at) => {
        const shownAt = head.shownAt(at);
        return shownAt
            ? { at, shownAt }
            : { at, shownAt, unplaced: 'its line comes from the base branch and is not in the head commit' };
    };
    if (changed)
        return shown(changed);
    if (source.path === undefined)
        return { at: undefined, shownAt: undefined, unplaced: source.why };
    const { path, via } = source;
    const newLine = via === 'direct' ? newLines.find((line) => line >= 1 && !isInlinedLine(line, bug, path, code)) : undefined;
    return shown({ path, line: newLine ?? markOf(bug, source, code) });
}
/** Every file that has a line of these bugs. */
function pathsOf(bugs, locator) {
    const paths = new Set();
    for (const { bug, source } of bugs) {
        if (source.path !== undefined)
            paths.add(source.path);
        for (const { file } of bug.lines.length > 1 ? bug.lines : []) {
            const { path } = locator.locate(file, bug.report);
            if (path !== undefined)
                paths.add(path);
        }
    }
    return paths;
}

;// CONCATENATED MODULE: ./src/review/triage.ts


/** Takes each bug as far as it gets: suppressed, baselined, out of scope, or surviving. */
function triage(judged, { matches, inScope, blocks }, sources, log) {
    const doubts = new Map();
    const findings = judged.map((located) => {
        const { bug, source, module, filters, suppression } = located;
        if (suppression)
            return { bug, source, module, filters, status: 'suppressed', suppression };
        const match = matches.get(located);
        if (match?.kind === 'covered') {
            return { bug, source, module, filters, status: 'baselined', cover: match.cover };
        }
        const newLines = match?.newLines ?? [];
        const reason = inScope(located, newLines);
        if (!reason)
            return { bug, source, module, filters, status: 'out-of-scope' };
        if (reason.kind === 'unknown')
            doubts.set(reason.why, (doubts.get(reason.why) ?? 0) + 1);
        const keptBecause = reason.kind === 'changed' ? undefined : reason.why;
        const marking = markingOf(located, reason.at, newLines, sources);
        return {
            bug,
            source,
            module,
            filters,
            status: 'surviving',
            blocking: blocks(bug),
            keptBecause,
            repeat: match,
            ...marking,
        };
    });
    for (const [why, count] of doubts) {
        log.warn(`Kept ${plural(count, 'bug')} in scope, as it is unknown whether the code changed: ${why}.`);
    }
    return findings;
}

;// CONCATENATED MODULE: ./src/review/review.ts














/** reports -> suppressed -> baselined -> out of scope -> surviving -> gate */
async function review(inputs, options, change, log) {
    const { repository, project, build, reports, baselines } = inputs;
    const blocks = (bug) => isBlocking(bug, options.gate);
    const { bugs, homes, code, locator, coverage } = await locateAll(inputs, options.sourceRoots, change.remoteHead, log);
    const ground = {
        repository,
        project,
        build,
        given: inputs.filters,
        homes: homes.all,
        hasReport: homes.hasReport,
    };
    const plans = await loadPlans(ground, change, options.filterFrom === 'base', log);
    const filters = appliedFilters(plans.now, homes);
    logChoice(filters, plans.now, ground, log);
    const judged = applyFilters(bugs, plans, homes, blocks);
    warnOfDoubtfulVerdicts(judged, plans.now, homes, log);
    const unsuppressed = judged.filter(({ suppression }) => !suppression);
    const paths = pathsOf(unsuppressed, locator);
    for (const { filter } of filters)
        paths.add(repository.pathOf(filter.file) ?? '');
    paths.delete('');
    const head = new HeadView(paths.size > 0 ? await change.headFiles(paths) : undefined, change.shownOnHead);
    const diffViews = lazy(() => Promise.all(change.bases.map(async (base) => ({ base, view: new ChangeView(await base.diff(paths), head, code) }))));
    const suppressed = judged.filter(({ suppression }) => suppression);
    const knownGround = { bugs: { unsuppressed, suppressed }, repository, homes, code, locator, coverage, log };
    let known = NOTHING_KNOWN;
    if (options.baselineFrom === 'base-run')
        known = await knownFromRecords(change.bases, knownGround);
    else if (baselines.names.length > 0) {
        known = await knownFromFiles({ ...baselines, gatesByBase: options.baselineFrom === 'base' }, await diffViews(), knownGround);
    }
    const scope = known.noRecord !== undefined && options.scope === 'all' ? 'changed-files' : options.scope;
    const views = scope === 'all' ? undefined : (await diffViews()).map(({ view }) => view);
    const findings = triage(judged, { matches: known.matches, inScope: scopeTest(scope, views ?? [], locator), blocks }, { code, head }, log);
    const survivors = findings.filter((finding) => finding.status === 'surviving').sort(worstFirst);
    const { audit, remarks } = reviewFilters(filtersInUse(filters, plans.now, ground), judged, plans, {
        code,
        coverage,
    });
    const incomplete = [
        ...inputs.incomplete,
        ...change.doubts,
        ...(known.noRecord === undefined
            ? []
            : [
                `No bugs are known from the base's run, as ${known.noRecord}. Only ${scope.replace('-', ' ')} were judged.`,
            ]),
    ];
    const fixed = reports.length > 0 ? known.fixed : [];
    const counts = {
        ...countFindings(findings, survivors),
        fixed: fixed.length,
        'unused-rules': audit.unused.length,
        'newly-suppressed': countWhere(judged, ({ isNewlySuppressed }) => isNewlySuppressed),
        'newly-baselined': known.newlyBaselined.length,
        incomplete: incomplete.length,
    };
    const filterProblems = countWhere(remarks, ({ topic }) => topic === 'problem');
    const gate = decideGate({ ...counts, reports: reports.length, filterProblems, unusedRules: rulesToTend(audit).length }, options.gate);
    for (const reason of incomplete)
        log[gate.isIncomplete ? 'warn' : 'info'](reason);
    return {
        ...{ reports, filters, baselineFiles: baselines.names, buildNotes: inputs.buildNotes },
        ...{ findings, survivors, fixed, newlyBaselined: known.newlyBaselined, audit, incomplete, counts, gate },
        remarks: placeRemarks(remarks, options.gate, { repository, head, diffs: views?.map(({ diff }) => diff) }),
        basis: { ...options.gate, scope, filterFrom: options.filterFrom, hasBaseline: known !== NOTHING_KNOWN },
        sources: { repository, code, locator, head },
    };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/workspace/git.ts

/** Runs a git command that only reads. Throws git's own words when it fails. */
function git(folder, args, input = '') {
    const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, {
        cwd: folder,
        input,
        env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_TERMINAL_PROMPT: '0' },
        maxBuffer: 1024 * 1024 * 1024,
    });
    if (error)
        throw new Error(`git cannot be run: ${error.message}`);
    if (status !== 0) {
        throw new Error(stderr.toString().trim().split('\n', 1).join('') || `git exited with ${status ?? 'a signal'}`);
    }
    return stdout;
}

;// CONCATENATED MODULE: ./src/cli/git-change.ts








/** Each of these overrides a setting that would change the output. */
const DIFF = [
    ...['-c', 'diff.autoRefreshIndex=true', 'diff', '--find-renames', '--no-ext-diff', '--no-textconv'],
    ...['--no-color', '--submodule=short', '--ignore-submodules=none'],
];
/** The working tree against the commit where it left `ref`, as a pull request would show it. */
function gitChange(repository, ref) {
    if (ref === undefined) {
        return localChange({ diff: () => Promise.resolve(unknownDiff('there is no --base')) });
    }
    try {
        const folder = (0,external_node_fs_namespaceObject.realpathSync)(repository.absolute());
        const ask = (...args) => git(folder, args).toString().replace(/\n$/, '');
        const start = ask('merge-base', '--end-of-options', ref, 'HEAD');
        const tip = ask('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`);
        const top = (0,external_node_fs_namespaceObject.realpathSync)(ask('rev-parse', '--show-toplevel'));
        // Files above the workspace are listed too, as its build and filters may lie there.
        const fromHere = (path) => external_node_path_namespaceObject.posix.relative(`/${toSlashes((0,external_node_path_namespaceObject.relative)(top, folder))}`, `/${path}`);
        const diff = { files: changedFiles(top, start, fromHere), incomplete: undefined };
        const readerAt = (commit) => (name) => Promise.resolve(readAt(top, commit, repository.workspace.absolute(name)));
        return localChange({
            diff: () => Promise.resolve(diff),
            branch: { start: readerAt(start), tip: readerAt(tip) },
        });
    }
    catch (error) {
        throw new InputError({}, `Cannot compare with --base ${ref} (${messageOf(error)}).`, 'Name a branch or commit that shares history with HEAD; a shallow clone needs git fetch --unshallow.');
    }
}
function changedFiles(top, base, fromHere) {
    const files = new Map();
    const patches = git(top, [...DIFF, '--unified=0', base, '--'])
        .toString()
        .split(/\n(?=diff --git )/);
    const fields = git(top, [...DIFF, '--name-status', '-z', base, '--'])
        .toString()
        .split('\0');
    // Both list the files in the same order, and only the second spells every path plainly.
    for (let at = 0, next = 0; at < fields.length - 1;) {
        const status = fields[at++]?.charAt(0);
        const previousPath = status === 'R' ? fromHere(fields[at++] ?? '') : undefined;
        // A change of type, such as from a link to a file, is shown as a removal and an addition.
        if (status === 'T')
            next++;
        const patch = patches[next++] ?? '';
        const edits = /^Binary files /m.test(patch) ? NO_PATCH : editsOf(patch);
        files.set(fromHere(fields[at++] ?? ''), { previousPath, removed: status === 'D', edits });
    }
    for (const path of git(top, ['ls-files', '--others', '--exclude-standard', '-z']).toString().split('\0')) {
        if (path !== '') {
            files.set(fromHere(path), { previousPath: undefined, removed: false, edits: WHOLE_FILE_ADDED });
        }
    }
    return files;
}
/** Links are followed as the commit has them, since the change may have pointed one elsewhere. */
function readAt(top, commit, absolute) {
    const path = pathInside(top, absolute);
    if (path === undefined)
        return 'outside';
    const answer = git(top, ['cat-file', '--batch', '--follow-symlinks'], `${commit}:${path}\n`);
    const header = answer.toString('utf8', 0, answer.indexOf('\n'));
    const size = /^\w+ blob (\d+)$/.exec(header)?.[1];
    if (size !== undefined)
        return answer.subarray(header.length + 1, header.length + 1 + Number(size));
    const leadsOut = header.startsWith('symlink ') &&
        statOf(absolute) &&
        relativeInside(top, (0,external_node_fs_namespaceObject.realpathSync)(absolute)) === undefined;
    return leadsOut ? 'outside' : 'absent';
}
/** Resolves links only as far as it takes to get into the checkout. */
function pathInside(top, absolute) {
    const segments = absolute.split('/');
    for (let count = 1; count <= segments.length; count++) {
        const start = segments.slice(0, count).join('/') || '/';
        const inside = statOf(start) && relativeInside(top, (0,external_node_fs_namespaceObject.realpathSync)(start));
        if (inside !== undefined)
            return external_node_path_namespaceObject.posix.join(inside, ...segments.slice(count));
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/cli/stale-reports.ts





/** A checkout or a copy writes files a moment apart, and some file systems keep times this coarsely. */
const TOLERANCE_MS = 2000;
/** A reason for each report whose module's sources were edited after it was written. */
function staleReports({ repository: { workspace }, project, build, reports }) {
    const timeOf = (name) => statOf(workspace.absolute(name))?.mtimeMs ?? NaN;
    const sources = groupBy(project.files.find((name) => SOURCE_FILE.test(name)), (path) => `${moduleOfSource(path) ?? ''}\n${sourceSetOf(path)}`);
    return reports.flatMap(({ name }) => {
        const path = project.pathOf(name);
        if (path === undefined)
            return [];
        const stem = stemOf(name);
        const module = build.folderOfReport(path);
        const written = timeOf(name);
        const newer = (sources.get(`${module}\n${stem}`) ?? sources.get(`${module}\nmain`) ?? [])
            .filter((source) => !isInBuildOutput(source))
            .map((source) => project.nameOf(source))
            .filter((source) => timeOf(source) > written + TOLERANCE_MS);
        return newer.length === 0
            ? []
            : [`Sources are newer than their report ${name}: ${listed(newer)}. Run SpotBugs again.`];
    });
}

;// CONCATENATED MODULE: ./src/cli/local-review.ts










/** `overrides` are the options that a command sets for itself. */
async function reviewLocally({ reader, root, console }, overrides = {}, log = console) {
    const options = { ...readOptions(reader), ...overrides };
    reader.throwIfInvalid();
    const base = reader.text('base');
    if (options.baselineFrom === 'base-run') {
        throw usageError('--baseline-from base-run reads check runs, so only the action has it. Use --base REF with --scope, or a baseline file.');
    }
    const needsBase = [
        options.scope !== 'all' && `--scope ${options.scope}`,
        options.filterFrom === 'base' && '--filter-from base',
        options.baselineFrom === 'base' && '--baseline-from base',
    ].find(Boolean);
    if (base === undefined && needsBase)
        throw usageError(`${needsBase} needs --base REF.`);
    const repository = openRepository(root, options.reports, undefined, log);
    const inputs = loadInputs(options, repository, enclosingProject(repository, log), log);
    const change = { ...gitChange(repository, base), doubts: staleReports(inputs) };
    return { options, inputs, result: await review(inputs, options, change, log) };
}
/** A command that edits files judges all the code by the files as they are. */
const WHOLE_WORKSPACE = {
    scope: 'all',
    filterFrom: 'workspace',
    baselineFrom: 'workspace',
    baselines: [],
};
/** For a command that would take the absence of a bug for proof. */
function refuseIncomplete({ reports, incomplete, gate }, action) {
    if (reports.length > 0 && !gate.isIncomplete)
        return;
    throw new InputError({}, `Cannot ${action}, as the evidence is incomplete: ${incomplete[0] ?? 'there are no reports.'}`, 'Nothing was changed. Run a full analysis first.');
}
/** `PATH` or `PATH:LINE`, with the path as a name in the workspace. */
function readTarget(target, workspace) {
    const [, path = '', line] = /^(.*?)(?::(\d+))?:?$/s.exec(target) ?? [];
    return { name: workspace.nameOf(toSlashes(path)), line: line === undefined ? undefined : Number(line) };
}

;// CONCATENATED MODULE: ./src/cli/commands/baseline.ts












function baselineCommand(call) {
    const [file, second] = call.operands;
    if (file === undefined || second !== undefined) {
        throw usageError('baseline needs one FILE. Name reports with --path.');
    }
    return call.reader.flag('prune', false) ? prune(toSlashes(file), call) : write(toSlashes(file), call);
}
async function write(file, call) {
    const { console } = call;
    const { options, result } = await reviewLocally(call, WHOLE_WORKSPACE);
    if (options.gate.ifIncomplete === 'error' || result.reports.length === 0) {
        refuseIncomplete(result, 'write a baseline');
    }
    const { repository, code } = result.sources;
    const { workspace } = repository;
    const name = workspace.nameOf(file);
    const path = workspace.absolute(name);
    const isReplaced = name !== STANDARD_STREAM && statOf(path)?.isFile() && statOf(path)?.size !== 0;
    if (isReplaced && sniffReport(path) === 'other') {
        throw new InputError({ file: name }, 'This file is not a baseline, and would be overwritten.', 'Choose another path.');
    }
    const bugs = result.findings.filter(({ status }) => status !== 'suppressed');
    const text = baselineText(bugs, isReplaced ? readBaseline(fileSource(path, name, 'baseline')).bugs : [], code);
    const inputs = [
        ...result.reports.map((report) => report.name),
        ...result.filters.map(({ filter }) => filter.file),
    ];
    await writeOutputFiles([{ option: 'baseline', name, produce: Buffer.from(text) }], {
        inputs,
        workspace,
        standardOutput: (chunk) => console.host.stdout.write(chunk),
    });
    if (name !== STANDARD_STREAM)
        console.printLines([`Wrote ${plural(bugs.length, 'bug')} to ${name}.`]);
    return 0;
}
async function prune(file, call) {
    const { inputs, result } = await reviewLocally(call, { ...WHOLE_WORKSPACE, baselines: [file] });
    refuseIncomplete(result, 'prune a baseline');
    const [baseline, second] = inputs.baselines.files;
    if (!baseline || second)
        throw usageError('baseline --prune needs one FILE.');
    const { name, source } = baseline;
    const isApplied = inputs.build
        .allFiles()
        .some(({ baselines }) => baselines.some(({ path }) => inputs.project.nameOf(path) === name));
    if (isApplied && result.counts.baselined === 0 && result.fixed.length > 0) {
        throw new InputError({ file: name }, 'The build applies this baseline itself, so its bugs are missing from the reports whether or not they are fixed.', 'Nothing was changed. Analyse without it; findbugs-filter init shows how.');
    }
    const fixed = new Set(result.fixed.map(({ bug }) => bug?.index));
    if (fixed.size > 0) {
        const xml = new EditableXml(source);
        const depth = baseline.format === 'xdocs' ? 2 : 1;
        const entries = xml.elements.filter((element) => /(?:^|:)BugInstance$/.test(element.name) && element.depth === depth);
        const bytes = xml.bytesWith(entries
            .filter((_entry, index) => fixed.has(index))
            .map((entry) => ({ ...xml.withLines(entry), text: '' })));
        if (readBaseline(bufferSource(bytes, name, 'baseline')).bugs.length !==
            baseline.bugs.length - fixed.size) {
            throw new InputError({ file: name }, 'The fixed entries could not be taken out cleanly.', 'Nothing was changed. Write the baseline again.');
        }
        await writeOutputFiles([{ option: 'baseline', name, produce: bytes }], {
            inputs: [],
            workspace: inputs.repository.workspace,
        });
    }
    const left = result.counts.surviving;
    call.console.printLines([
        fixed.size === 0
            ? `${name} has no fixed entry.`
            : `Dropped ${plural(fixed.size, 'fixed entry', 'fixed entries')} from ${name}.`,
        ...(left > 0 ? [`It does not cover ${plural(left, 'bug')}, and none was added.`] : []),
    ]);
    return 0;
}

;// CONCATENATED MODULE: ./src/audit/closest-rule.ts


/** How much it says for a rule that this clause of it holds. */
const WEIGHTS = { class: 3, source: 3, method: 2, field: 2, bug: 2 };
/** The rule that comes nearest to matching a bug: the one that agrees with it most and fails it least. */
function closestRule(rules, subject) {
    let best;
    for (const rule of rules) {
        const parts = conjuncts(rule.clause);
        const failed = parts.filter((part) => match_evaluate(part, subject) !== true);
        const agreement = parts.reduce((sum, part) => sum + (failed.includes(part) ? 0 : weightOf(part)), 0);
        const score = failed.length === 0 ? Infinity : agreement - failed.length / 2;
        if (!best || score > best.score)
            best = { rule, failed, score };
    }
    return best;
}
function weightOf(clause) {
    return clause.kind === 'or' && clause.children[0]
        ? weightOf(clause.children[0])
        : (WEIGHTS[clause.kind] ?? 1);
}
/** What the bug has where a clause looks. */
function actualValue(clause, subject) {
    const { bug } = subject;
    const has = (what, value) => value === undefined ? `the bug has no ${what}` : `the bug's ${what} is ${value}`;
    switch (clause.kind) {
        case 'and':
        case 'or':
        case 'not':
            return ([...new Set(clause.children.map((child) => actualValue(child, subject)))].join('; ') || 'it is empty');
        case 'bug':
            return has('pattern', `${bug.type} (code ${bug.code ?? 'unknown'}, category ${bug.category ?? 'unknown'})`);
        case 'class':
            return has('class', classNameFor(clause.role, bug));
        case 'method':
        case 'field': {
            const member = memberFor(clause.kind, clause.role, bug);
            return has(`${clause.role ?? ''} ${clause.kind}`.trim(), member && `${member.name}${clause.signature ? ` ${member.signature}` : ''}`);
        }
        case 'type':
            return has('type', bug.types.map(({ descriptor }) => descriptor).join(' and ') || undefined);
        case 'local':
            return has('local variable', bug.locals[0]);
        case 'source':
            return has('source', sourceNames(subject).join(' or ') || undefined);
        case 'annotation':
            return has('annotation', [...bug.classes, ...bug.methods, ...bug.fields]
                .flatMap(({ annotations }) => annotations)
                .join(' and ') || undefined);
        case 'confidence':
            return has('confidence', bug.priority);
        case 'rank':
            return has('rank', bug.rank);
        case 'firstVersion':
            return has('first version', bug.firstVersion);
        case 'lastVersion':
            return has('last version', -1);
    }
}

;// CONCATENATED MODULE: ./src/render/explanation.ts







/** The bugs in a file, of which the end of the name is enough, or on one of its lines. */
function findingsAt({ findings, sources: { repository, code } }, name, line) {
    const isInFile = (finding) => finding.source.path === undefined
        ? endsWithPath(name, bestPath(finding)) || endsWithPath(bestPath(finding), name)
        : endsWithPath(repository.nameOf(finding.source.path), name);
    return findings
        .filter(isInFile)
        .map((finding) => {
        const { bug, source } = finding;
        if (finding.status === 'surviving')
            return finding;
        return {
            ...finding,
            at: source.path === undefined ? undefined : { path: source.path, line: markOf(bug, source, code) },
        };
    })
        .filter((finding) => line === undefined ||
        bestLine(finding) === line ||
        finding.bug.lines.some(({ start }) => start === line))
        .sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0));
}
function explanation_headOf(finding, { sources }) {
    const { bug, status } = finding;
    return `${locationOf(finding, (path) => sources.repository.nameOf(path))}: ${bug.type} (${status}): ${describe_plainMessage(bug)}`;
}
/** For each bug: which rule or baseline entry hid it, or which rule came closest and why it failed. */
function explainBugs(result, findings) {
    const snippetOf = snippet_snippetWriter(result.findings);
    const detailsOf = (finding) => {
        if (finding.status === 'suppressed') {
            const { filter, rule } = finding.suppression;
            if (rule) {
                return [`Hidden by ${rule.file}:${rule.line}${rule.reason === undefined ? '' : ` (${rule.reason})`}`];
            }
            return [
                `Hidden because no rule of the include filter ${filter.file} matches it.`,
                ...explanation_nearMiss(filter.rules, finding),
            ];
        }
        const repeat = finding.status === 'surviving' ? finding.repeat : undefined;
        const rules = finding.filters.filter(({ mode }) => mode === 'exclude').flatMap((filter) => filter.rules);
        return [
            ...(finding.status === 'baselined' ? [`Covered by ${entryOf(finding.cover)}.`] : []),
            ...(repeat
                ? [
                    `Only ${plural(repeat.known, 'occurrence')} of its ${repeat.known + repeat.newLines.length} are covered by ${entryOf(repeat.cover)}.`,
                ]
                : []),
            ...(finding.status !== 'baselined' && !repeat && result.basis.hasBaseline
                ? ['No baseline entry covers it.']
                : []),
            'No rule hides it.',
            ...explanation_nearMiss(rules, finding),
            'To hide it:',
            ...snippetOf(finding.bug)
                .split('\n')
                .map((text) => `  ${text}`),
        ];
    };
    return findings.flatMap((finding) => [
        explanation_headOf(finding, result),
        ...detailsOf(finding).map((detail) => `  ${detail}`),
        '',
    ]);
}
function entryOf({ entry: { located }, because }) {
    const where = located
        ? `the baseline entry at ${located.bug.report.name}:${located.bug.reportLine}`
        : "the base's record";
    return `${where}, as ${because}`;
}
function explanation_nearMiss(rules, { bug, source }) {
    const subject = { bug, absolutePath: source.absolutePath };
    const miss = closestRule(rules, subject);
    if (!miss)
        return [];
    const { rule, failed } = miss;
    return [
        `Closest rule: ${rule.file}:${rule.line}${rule.disabled ? ', which is disabled' : ''}`,
        ...failed.map((clause) => `  line ${clause.element.line}: ${text_shorten(written(clause), 200)} fails: ${actualValue(clause, subject)}`),
    ];
}

;// CONCATENATED MODULE: ./src/cli/commands/explain.ts



async function explainCommand(call) {
    const [target, second] = call.operands;
    if (target === undefined || second !== undefined)
        throw usageError('explain needs one PATH or PATH:LINE.');
    const { result } = await reviewLocally(call);
    const { name, line } = readTarget(target, result.sources.repository.workspace);
    const lines = explainBugs(result, findingsAt(result, name, line));
    call.console.printLines(lines.length > 0 ? lines.slice(0, -1) : [`The reports have no bug at ${target}.`]);
    return 0;
}

;// CONCATENATED MODULE: ./src/render/json.ts



/** Raise it only with a change that a reader of the previous version could not ignore. */
const FORMAT_VERSION = 1;
/** Writes item by item, since the whole may be longer than a string can be. */
function writeArray(write, items, toJson) {
    let separator = '[';
    for (const item of items) {
        write(`${separator}\n    ${JSON.stringify(toJson(item))}`);
        separator = ',';
    }
    write(separator === '[' ? '[]' : '\n  ]');
}
function writeJson(result, write) {
    const { gate, counts, findings, fixed, audit, remarks, reports, filters, incomplete } = result;
    write(`{\n  "version": ${FORMAT_VERSION},\n  "conclusion": "${gate.conclusion}",\n  "counts": ${JSON.stringify(counts)},\n  "bugs": `);
    writeArray(write, findings, findingJson);
    write(',\n  "fixed": ');
    writeArray(write, fixed, fixedJson);
    write(',\n  "rules": ');
    writeArray(write, audit.uses, ({ filter, rule, matches }) => ({
        file: rule.file,
        line: rule.line,
        matches,
        kind: filter.mode,
        disabled: rule.disabled,
        reason: rule.reason ?? null,
    }));
    write(',\n  "notes": ');
    writeArray(write, remarks.filter(({ topic }) => topic === 'problem'), ({ file, line, kind, message }) => ({ file, line, kind, message }));
    write(',\n  "reports": ');
    const applied = groupBy(filters.flatMap(({ filter, reports: own }) => own.map((report) => ({ report, filter }))), ({ report }) => report);
    writeArray(write, reports, (report) => {
        const files = (mode) => (applied.get(report) ?? [])
            .filter(({ filter }) => filter.mode === mode)
            .map(({ filter }) => filter.file);
        return { path: report.name, exclude: files('exclude'), include: files('include') };
    });
    write(',\n  "incomplete": ');
    writeArray(write, incomplete, (reason) => reason);
    write('\n}\n');
}
function bugJson(bug, path) {
    return {
        report: bug.report.name,
        index: bug.index,
        type: bug.type,
        path: path ?? null,
        line: primaryStartLine(bug) ?? null,
        message: messageOfBug(bug),
        class: primaryClassName(bug),
        method: primary(bug.methods)?.name ?? null,
        field: primary(bug.fields)?.name ?? null,
        category: bug.category ?? null,
        confidence: confidenceOf(bug) ?? null,
        rank: bug.rank ?? null,
        cwe: bug.cwe ?? null,
    };
}
function fixedJson(fixed) {
    if (fixed.bug)
        return bugJson(fixed.bug, fixed.source.path);
    const unknown = 'report index message class method field category confidence rank cwe'
        .split(' ')
        .map((key) => [key, null]);
    return {
        ...Object.fromEntries(unknown),
        type: fixed.type,
        path: fixed.path ?? null,
        line: fixed.line ?? null,
    };
}
function findingJson(finding) {
    const survivor = finding.status === 'surviving' ? finding : undefined;
    const suppression = finding.status === 'suppressed' ? finding.suppression : undefined;
    return {
        ...bugJson(finding.bug, finding.source.path),
        status: finding.status,
        blocking: survivor?.blocking ?? false,
        rule: suppression ? { file: suppression.filter.file, line: suppression.rule?.line ?? null } : null,
        annotation: survivor?.shownAt ?? null,
        keptBecause: survivor?.keptBecause ?? null,
    };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/render/sarif.ts











const MAX_RELATED = 100;
const sarif_LEVELS = { failure: 'error', warning: 'warning', notice: 'note' };
/** The survivors as SARIF 2.1.0. Lines are those of the analysed commit, which is the one an upload names. */
function writeSarif({ survivors, findings, gate, sources }, write) {
    const patterns = groupBy(survivors, ({ bug }) => bug.type);
    const ruleIndexes = new Map([...patterns.keys()].map((type, index) => [type, index]));
    const fingerprints = fingerprintsOf(findings);
    write('{\n  "$schema": "https://json.schemastore.org/sarif-2.1.0.json",\n  "version": "2.1.0",\n');
    write(`  "runs": [{ "tool": { "driver": { "name": "findbugs-filter", "version": "${VERSION}", "rules": `);
    writeArray(write, patterns.values(), ruleJson);
    write(' } },\n  "results": ');
    writeArray(write, survivors, (finding) => ({
        ruleId: finding.bug.type,
        ruleIndex: ruleIndexes.get(finding.bug.type),
        level: sarif_LEVELS[verdict_levelOf(finding, gate)],
        message: { text: withoutLinks(describe_plainMessage(finding.bug)) },
        locations: [
            {
                physicalLocation: physicalLocation(bestPath(finding), bestLine(finding) ?? 1),
                logicalLocations: [{ fullyQualifiedName: primaryClassName(finding.bug), kind: 'type' }],
            },
        ],
        relatedLocations: orNothing(relatedLines(finding, sources, MAX_RELATED).lines.map(({ path, line, meaning }, index) => ({
            id: index + 1,
            physicalLocation: physicalLocation(path, line),
            message: { text: withoutLinks(meaning) },
        }))),
        partialFingerprints: { 'findbugsFilter/v1': fingerprints.get(finding) },
        properties: { confidence: confidenceOf(finding.bug), rank: finding.bug.rank },
    }));
    write(' }]\n}\n');
}
function orNothing(items) {
    return items.length > 0 ? items : undefined;
}
function physicalLocation(path, startLine) {
    return { artifactLocation: { uri: encodePath(path), uriBaseId: '%SRCROOT%' }, region: { startLine } };
}
/** In SARIF, brackets make a link. Those of an array type cannot, so they stay as they are. */
function withoutLinks(text) {
    return text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text.replace(/\\(?=[[\]])/g, '\\$&');
}
function ruleJson(group) {
    const { bug } = group[0];
    const cwes = new Set(group.flatMap((finding) => finding.bug.cwe ?? []));
    const description = { text: text_shorten(describe_headlineOf(bug), 1024) };
    const details = group.map((own) => story_descriptionOf(own.bug)).find(Boolean);
    return {
        id: bug.type,
        shortDescription: description,
        fullDescription: details ? { text: details.lead } : description,
        helpUri: describe_helpUrl(bug),
        help: { text: [details?.lead, details?.rest, `See ${describe_helpUrl(bug)}`].filter(Boolean).join('\n\n') },
        properties: {
            tags: [
                ...(bug.category ? [bug.category.toLowerCase()] : []),
                ...[...cwes].map((cwe) => `external/cwe/cwe-${cwe}`),
            ],
        },
    };
}
/** Free of line numbers. Equal bugs in one file are numbered in line order, hidden ones included. */
function fingerprintsOf(findings) {
    const fingerprints = new Map();
    const digest = (finding) => (0,external_node_crypto_namespaceObject.createHash)('sha256')
        .update(`${bestPath({ bug: finding.bug, source: finding.source })}\n${identity(finding.bug)}`)
        .digest('hex')
        .slice(0, 32);
    for (const [hash, group] of groupBy(findings, digest)) {
        group.sort((a, b) => (primaryStartLine(a.bug) ?? 0) - (primaryStartLine(b.bug) ?? 0));
        for (const [index, finding] of group.entries())
            fingerprints.set(finding, `${hash}:${index + 1}`);
    }
    return fingerprints;
}

;// CONCATENATED MODULE: ./src/render/xml.ts







/** The survivors as one BugCollection. Each is copied from its report, so nothing of it is lost. */
function writeXml({ reports, findings }, write) {
    const survivors = groupBy(findings.filter(({ status }) => status === 'surviving'), ({ bug }) => bug.report);
    write('<?xml version="1.0" encoding="UTF-8"?>\n');
    write(`<${tagContent('BugCollection', { version: reports[0]?.version ?? '', sequence: 0, timestamp: 0, analysisTimestamp: 0, release: '' })}>\n`);
    write('  <Project projectName="">\n');
    for (const folder of new Set(reports.flatMap(({ sourceDirs }) => sourceDirs))) {
        write(`    <SrcDir>${escapeXml(folder)}</SrcDir>\n`);
    }
    write('  </Project>\n');
    for (const [report, own] of survivors) {
        if (report.format === 'xdocs')
            for (const finding of own)
                write(fromXdocs(finding));
        else {
            copyBugs(report.source, own.map(({ bug }) => bug), write);
        }
    }
    write('  <Errors errors="0" missingClasses="0"></Errors>\n</BugCollection>\n');
}
function copyBugs(source, bugs, write) {
    const wanted = new Set(bugs.map(({ index }) => index));
    let index = 0;
    let copying = false;
    new XmlScanner(source, {
        open(name, tag, depth) {
            if (depth === 1 && name === 'BugInstance')
                copying = wanted.delete(index++);
            if (copying)
                write(`${depth === 1 ? '  ' : ''}${soundTag(tag)}`);
        },
        close(tag, depth) {
            if (copying)
                write(`${tag.replaceAll(':', '_')}${depth === 1 ? '\n' : ''}`);
            if (depth === 1)
                copying = false;
        },
        wantsText: () => copying,
        text: (text) => write(withoutForbidden(text).replaceAll('>', '&gt;')),
    }).run();
    if (wanted.size > 0) {
        throw new InputError({ file: source.name }, 'The report changed while it was being read.', 'Let the build finish first.');
    }
}
/** Reading lets some things pass that XML forbids: an attribute twice, or a prefix that is declared on the root. */
function soundTag(tag) {
    const attributes = writtenAttributes(tag);
    const [start = ''] = /^<[^\s/>]+/.exec(tag) ?? [];
    const plain = new Map(attributes.filter(([name]) => !name.includes(':')));
    if (plain.size === attributes.length && !start.includes(':'))
        return withoutForbidden(tag);
    const written = [...plain].map(([name, value]) => ` ${name}="${value.replaceAll('"', '&quot;')}"`);
    return withoutForbidden(`${start.replaceAll(':', '_')}${written.join('')}${tag.endsWith('/>') ? '/>' : '>'}`);
}
function fromXdocs({ bug, source: { path } }) {
    const { type, priority = 2, code, category } = bug;
    const message = bug.message;
    const classname = primaryClassName(bug);
    const start = primaryStartLine(bug);
    const sourceLine = `<${tagContent('SourceLine', { classname, start, end: start, sourcefile: path && baseName(path) })}/>`;
    return [
        `  <${tagContent('BugInstance', { type, priority, abbrev: code, category })}>`,
        ...(message === undefined ? [] : [`    <LongMessage>${escapeXml(message)}</LongMessage>`]),
        `    <${tagContent('Class', { classname })}/>`,
        `    ${sourceLine}`,
        '  </BugInstance>\n',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/render/exports.ts







const SARIF_MAX_RESULTS = 25_000;
const SARIF_MAX_GZIPPED_BYTES = 10_000_000;
/** Writes the files that the options ask for. `standardOutput` is absent where that is a log. */
async function writeExports(result, names, standardOutput, log) {
    const { reports, baselineFiles, filters, counts } = result;
    const { workspace } = result.sources.repository;
    // An upload without results would close every alert.
    const sarif = reports.length > 0 ? names.sarif : undefined;
    if (sarif !== names.sarif)
        log.info(`Not writing ${names.sarif ?? ''}, as there were no reports.`);
    const formats = [
        ['output-json', names.json, writeJson],
        ['output-xml', names.xml, writeXml],
        ['output-sarif', sarif, writeSarif],
    ];
    const outputs = formats.flatMap(([option, name, render]) => name === undefined ? [] : [{ option, name, produce: (write) => render(result, write) }]);
    const inputs = [
        ...reports.map(({ name }) => name),
        ...baselineFiles,
        ...filters.map(({ filter }) => filter.file),
    ];
    await writeOutputFiles(outputs, { inputs, workspace, standardOutput });
    for (const { name } of outputs)
        if (!isStandardOutput(name))
            log.info(`Wrote ${name}`);
    if (sarif === undefined)
        return;
    if (result.basis.scope !== 'all' || result.basis.hasBaseline) {
        const left = formatNumber(counts.baselined + counts['out-of-scope']);
        log.warn(`${sarif} leaves out what scope or a baseline hides (${left} now), so uploading it closes those code-scanning alerts. Upload from a step without either.`);
    }
    const excess = sarifExcess(isStandardOutput(sarif) ? undefined : workspace.absolute(sarif), result.survivors.length);
    if (excess)
        log.warn(`GitHub code scanning will reject ${sarif}: it ${excess}. Narrow it with a filter.`);
}
function sarifExcess(path, results) {
    if (results > SARIF_MAX_RESULTS) {
        return `has ${formatNumber(results)} results, over the limit of ${formatNumber(SARIF_MAX_RESULTS)}`;
    }
    const isLarge = path !== undefined &&
        (0,external_node_fs_namespaceObject.statSync)(path).size > SARIF_MAX_GZIPPED_BYTES &&
        (0,external_node_zlib_namespaceObject.gzipSync)((0,external_node_fs_namespaceObject.readFileSync)(path)).length > SARIF_MAX_GZIPPED_BYTES;
    return isLarge ? 'is over the limit of 10 MB when gzipped' : undefined;
}

;// CONCATENATED MODULE: ./src/cli/commands/gate.ts




async function gateCommand(call) {
    const { options, result } = await reviewLocally(call);
    await writeExports(result, options.exports, (text) => call.console.host.stdout.write(text), call.console);
    const console = Object.values(options.exports).some(isStandardOutput) ? call.console.aside() : call.console;
    const { paint } = console;
    const isTerminal = console.host.stdout.isTTY === true;
    const lines = Array.from(isTerminal ? remarkDiagnostics(result) : diagnosticsOf(result), (diagnostic) => compilerStyle(diagnostic, paint));
    console.print([...lines, ...(isTerminal ? groupedByFile(result, paint) : []), '', ...closingLines(result, paint)].join('\n'));
    return Number(result.gate.conclusion === 'failure');
}

;// CONCATENATED MODULE: ./src/build/gradle/ci-lines.ts


const SETTINGS = { excludes: 'excludeFilter', includes: 'includeFilter', baselines: 'baselineFile' };
/** For each script that sets SpotBugs up, the lines that give CI an unfiltered XML report and change no local build. */
function gradleCiLines(modules) {
    const lastSetting = ({ files, setUpAt, buildFile }) => files.excludes[0]?.origin.file ?? setUpAt?.file ?? buildFile;
    return [...groupBy(modules, lastSetting)].map(([file, own]) => {
        const none = isKotlinScript(file) ? 'null as File?' : '(File) null';
        const unset = (filesOf) => Object.entries(SETTINGS)
            .filter(([kind]) => own.some((module) => module.filtersInCi &&
            filesOf(module).some((files) => files[kind].length > 0)))
            .map(([, name]) => `        ${name}.set(${none})`);
        // A task falls back to the extension's value, so both are unset.
        const filters = unset(({ files, filesByTask }) => [files, ...filesByTask.values()]);
        const lines = [
            'if (System.getenv("CI") != null) {',
            '    spotbugs {',
            '        ignoreFailures.set(true)',
            ...filters,
            '    }',
            `    ${eachGradleTask(file)} {`,
            `        ${GRADLE_XML_ON}`,
            ...filters,
            '    }',
            '}',
        ];
        return { file, lines };
    });
}

;// CONCATENATED MODULE: ./src/build/maven/ci-edit.ts










const PROPERTIES = {
    excludeFilterFile: 'spotbugs.excludes',
    includeFilterFile: 'spotbugs.includes',
    excludeBugsFile: 'spotbugs.baselines',
    failOnError: 'spotbugs.failBuild',
};
const EARLY_PHASE = /^(?:validate|initialize|(?:generate|process)-(?:test-)?(?:sources|resources)|compile|process-classes|test-compile)$/;
/** Moves each path into a property, which the command line can empty. `top` is the folder where Maven is run. */
function planCiEdit(files, pomFiles, top) {
    const reactor = new Reactor(files, pomFiles);
    const flags = new Set();
    const found = [];
    for (const pom of reactor.poms.filter((own) => reactor.topOf(own).folder === top)) {
        const lineage = reactor.lineageOf(pom);
        const { inCi, asked } = lineage ? modelsOf(reactor, lineage) : { inCi: undefined, asked: [] };
        const setUp = inCi?.plugins.length === 0 ? asked.find(({ model }) => model.plugins.length > 0) : undefined;
        if (setUp)
            flags.add(`-P${setUp.profile}`);
        const model = setUp?.model ?? inCi;
        if (model)
            found.push(...switchesOf(model, flags));
    }
    const switches = uniqueBy(found, ({ element }) => element);
    const before = ci_edit_outcomeOf(mavenModules(reactor));
    // One property for all the POMs makes the shortest command, where each module still ends up with its own files.
    for (const isShared of [true, false]) {
        const named = switches.map((own, index) => ({
            ...own,
            property: (PROPERTIES[own.parameter] ?? '') + (isShared ? '' : String(index + 1)),
        }));
        const isFree = named.every(({ property }) => !reactor.poms.some(({ own }) => own.properties.has(property)));
        const isDistinct = [...groupBy(named, ({ layer }) => layer).values()].every((own) => uniqueBy(own, ({ property }) => property).length === own.length);
        const poms = new Map([...groupBy(named, ({ layer }) => layer.file)].map(([file, own]) => [file, edited(files, file, own)]));
        if (isFree &&
            isDistinct &&
            ci_edit_outcomeOf(mavenModules(new Reactor(overlay(files, poms), pomFiles))) === before) {
            for (const { property, parameter } of named)
                flags.add(flagFor(property, parameter));
            return { poms, flags: [...flags], problems: [] };
        }
    }
    const problems = switches.map(({ layer, element }) => `${layer.file}:${element.line}: Move the value of <${element.name}> into a property, and empty that in CI with -D.`);
    return { poms: new Map(), flags: [...flags], problems };
}
function flagFor(property, parameter) {
    return `-D${property}=${parameter === 'failOnError' ? 'false' : ''}`;
}
/** Those that a flag can set already go to `flags`. Emptying one bares the next, so all of them count. */
function switchesOf(model, flags) {
    // With an unfiltered report, a check that runs on the way to test-compile would end the build.
    const checksEarly = model.executions.some((own) => goalsOf(own).includes('check') && EARLY_PHASE.test(textAt(own, 'phase') ?? ''));
    if (checksEarly)
        flags.add(flagFor(`${model.prefix}.failOnError`, 'failOnError'));
    return [...FILE_PARAMETERS, ...(checksEarly ? ['failOnError'] : [])].flatMap((parameter) => [parameter, `${parameter}s`].flatMap((name) => {
        if (model.property(`${model.prefix}.${name}`))
            flags.add(flagFor(`${model.prefix}.${name}`, parameter));
        return model.plugins.flatMap(({ element: plugin, layer }) => {
            const executions = childrenAt(plugin, 'executions').filter((own) => parameter === 'failOnError' || textAt(own, 'id') === 'default-cli');
            return [plugin, ...executions].flatMap((owner) => {
                const element = childAt(owner, 'configuration', name);
                const text = element?.text.trim() ?? '';
                const property = /^\$\{([\w.-]+)\}$/.exec(text)?.[1];
                if (property !== undefined && model.property(property))
                    flags.add(flagFor(property, parameter));
                const isWritten = (text !== '' && text !== 'false' && property === undefined) || (element?.children.length ?? 0) > 0;
                return element && isWritten ? [{ parameter, layer, element }] : [];
            });
        });
    }));
}
function edited(files, file, switches) {
    const xml = new EditableXml(bufferSource(files.read(file) ?? Buffer.alloc(0), file, 'build file'));
    const valueOf = (element) => {
        if (element.children.length > 0)
            return element.children.map(valueOf).join(',');
        const { start = 0, end = 0 } = xml.rangeOf(element).inside ?? {};
        return xml.text.slice(start, end).replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
    };
    const references = switches.map(({ element, parameter, property }) => {
        const range = xml.rangeOf(element);
        // A list cannot be emptied, but the single parameter takes commas.
        if (element.name !== parameter)
            return { ...range, text: `<${parameter}>\${${property}}</${parameter}>` };
        return { ...(range.inside ?? range), text: `\${${property}}` };
    });
    const definitions = [...groupBy(switches, ({ layer }) => layer)].map(([layer, own]) => {
        const lines = own.map(({ element, property }) => `<${property}>${valueOf(element)}</${property}>`);
        const properties = childAt(layer.element, 'properties');
        if (properties)
            return xml.appendTo(xml.rangeOf(properties), lines);
        return xml.appendTo(xml.rangeOf(layer.element), [
            '<properties>',
            ...lines.map((line) => `\t${line}`),
            '</properties>',
        ]);
    });
    return xml.bytesWith([...references, ...definitions]);
}
function ci_edit_outcomeOf({ modules, notes }) {
    const pathsOf = (files) => [files.excludes, files.includes, files.baselines, files.possibleExcludes].map((own) => own.map(({ path }) => path).sort());
    return JSON.stringify([
        notes.filter(({ isLoss }) => isLoss).length,
        modules.map(({ folder, files }) => [folder, pathsOf(files)]),
    ]);
}

;// CONCATENATED MODULE: ./src/render/build-description.ts



const TOOLS = { maven: 'Maven', gradle: 'Gradle', ant: 'Ant' };
const build_description_XML = { on: 'XML is on', off: 'XML is off', conditional: 'XML is on only under a condition' };
/** What a build does with SpotBugs, for a person. Modules that do the same are told once. */
function describeBuild(modules, notes) {
    const alike = groupBy(modules, (module) => build_description_factsOf(module).join('\n'));
    return [
        ...[...alike].flatMap(([facts, own]) => [
            `${TOOLS[own[0].tool]}, in ${listed(own.map(({ folder }) => folder || 'the top folder'), 8)}:`,
            ...facts.split('\n').map((fact) => `  ${fact}`),
        ]),
        ...notes.map((note) => `Note: ${noteText(note)}`),
    ];
}
function build_description_factsOf({ folder, files, reports, xml, filtersInCi, failThreshold, setUpAt }) {
    const named = (kind, own) => own.map(({ path, origin }) => `${kind} ${path} (${whereIs(origin)})`);
    const applied = [
        ...named('Exclude filter', files.excludes),
        ...named('Include filter', files.includes),
        ...named('Baseline', files.baselines),
    ];
    const report = reports.find(({ origin }) => origin) ?? reports[0];
    const place = report?.path.startsWith(`${folder}/`) ? report.path.slice(folder.length + 1) : report?.path;
    return [
        ...(setUpAt ? [] : ['SpotBugs is not set up in the build files']),
        ...(applied.length > 0 ? applied : ['No filter']),
        ...named('Under a condition, the exclude filter', files.possibleExcludes),
        ...(applied.length > 0
            ? [filtersInCi ? 'The build filters its report itself' : 'The build filters its report, but not in CI']
            : []),
        `${build_description_XML[xml]}${place === undefined ? '' : `; the report is ${place}`}${report?.origin ? ` (${whereIs(report.origin)})` : ''}`,
        ...(failThreshold ? [`failThreshold ${failThreshold.value} (${whereIs(failThreshold.origin)})`] : []),
    ];
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends Diff {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

;// CONCATENATED MODULE: ./src/cli/file-diff.ts



/** An edit to an XML file, as the lines of a unified diff. */
function file_diff_diffLines(name, before, after) {
    const textOf = (bytes) => Array.from(decode(bufferSource(bytes, name, 'filter')), ({ text }) => text).join('');
    const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, textOf(before), textOf(after), undefined, undefined, { context: 2 });
    return patch
        .trimEnd()
        .split('\n')
        .filter((line) => !line.startsWith('====='));
}

;// CONCATENATED MODULE: ./src/cli/workflow.ts
/** Quoted unless it is plain in YAML. */
function scalar(text) {
    return /^[\w./][\w./ =-]*(?::[\w./ =-]+)*$/.test(text) && !/: |^(?:true|false|null|[\d.]+)$/.test(text)
        ? text
        : JSON.stringify(text);
}
function workflowText({ builds, inputs, branch, java }) {
    const given = Object.entries(inputs).map(([name, value]) => `          ${name}: ${scalar(value)}`);
    return [
        'name: SpotBugs',
        'on:',
        '  pull_request:',
        '  push:',
        `    branches: [${scalar(branch)}]`,
        'permissions:',
        '  contents: read',
        '  checks: write',
        '  pull-requests: read',
        'jobs:',
        '  spotbugs:',
        '    runs-on: ubuntu-latest',
        '    steps:',
        '      - uses: actions/checkout@v7',
        '      - uses: actions/setup-java@v5',
        `        with: { distribution: temurin, java-version: ${java} }`,
        ...builds.flatMap(({ command, folder }) => [
            `      - run: ${scalar(command)}`,
            ...(folder === '' ? [] : [`        working-directory: ${scalar(folder)}`]),
        ]),
        '      - uses: org/findbugs-filter@v1',
        ...(given.length > 0 ? ['        with:', ...given] : []),
        '',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/cli/commands/init.ts

















const WORKFLOW = '.github/workflows/spotbugs.yml';
/** SpotBugs runs on this, and it still compiles for Java 7. */
const LEAST_JAVA = 17;
async function initCommand({ operands, reader, root, console }) {
    if (operands.length > 0)
        throw usageError('init takes no bare argument. Name the project with --workspace.');
    const workspace = new Workspace(root, console);
    const project = enclosingProject(new Repository(workspace, ''), console);
    const { files } = project;
    const build = new Build(files);
    const builds = build.modulesByBuild();
    const setUp = builds.filter((modules) => modules.some(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared'));
    const chosen = setUp.length > 0
        ? setUp
        : builds.toSorted(([a], [b]) => (a?.buildRoot.length ?? 0) - (b?.buildRoot.length ?? 0)).slice(0, 1);
    if (chosen.length === 0) {
        throw new InputError({}, `No Maven, Gradle or Ant build could be read here. ${build.notes[0]?.message ?? ''}`.trim(), 'Run init in the project.');
    }
    const analysed = chosen.flatMap((modules) => {
        const own = modules.filter(({ tool, analysis, setUpAt }) => analysis !== 'none' || (tool === 'gradle' && setUpAt));
        return own.length > 0 ? own : modules.slice(0, 1);
    });
    const setups = chosen.map((modules) => setupOf(analysed.filter((module) => modules.includes(module)), build, files));
    const edits = setups.flatMap((setup) => [...setup.edits]);
    const workflow = workflowText({
        builds: setups,
        inputs: inputsFor(analysed),
        branch: defaultBranch(root),
        java: javaVersion(chosen.flat(), files),
    });
    const advice = setups.flatMap((setup) => setup.advice);
    console.printLines([
        ...['What the build does', '', ...describeBuild(analysed, build.notes), ''],
        ...[`A workflow for it, ${WORKFLOW}`, '', ...workflow.split('\n')],
        ...['For an unfiltered XML report in CI, with local builds as they are', ''],
        ...edits.flatMap(([file, bytes]) => file_diff_diffLines(file, files.read(file) ?? Buffer.alloc(0), bytes)),
        ...(edits.length + advice.length === 0
            ? ["The build needs no edit: the workflow's command is enough."]
            : advice),
        '',
    ]);
    if (!reader.flag('write', false)) {
        console.printLines([
            `Nothing was written. To write the workflow${edits.length > 0 ? ' and make the edit' : ''}, add --write.`,
        ]);
        return 0;
    }
    const existing = [WORKFLOW, WORKFLOW.replace(/yml$/, 'yaml')].find((path) => files.has(path));
    const outputs = [...edits, ...(existing ? [] : [[WORKFLOW, Buffer.from(workflow)]])];
    await writeOutputFiles(outputs.map(([path, produce]) => ({ option: 'init', name: project.nameOf(path), produce })), { inputs: [], workspace });
    console.printLines([
        ...outputs.map(([path]) => `Wrote ${path}`),
        ...(existing ? [`${existing} exists and was left as it is. Take what you need from the one above.`] : []),
    ]);
    return 0;
}
function setupOf(modules, build, files) {
    const { tool, buildRoot: folder, xml } = modules[0];
    const runner = (wrapper, plain) => files.has(joinPath(folder, wrapper)) ? `./${wrapper}` : plain;
    if (tool === 'maven') {
        const poms = build.modules.filter((module) => module.tool === 'maven').map(({ buildFile }) => buildFile);
        const { poms: edits, flags, problems } = planCiEdit(files, poms, folder);
        const quoted = flags.map((flag) => (/^[\w.=-]+$/.test(flag) ? flag : `'${flag.replace(/['$]/g, '')}'`));
        return {
            folder,
            edits,
            advice: problems,
            command: [runner('mvnw', 'mvn'), '-B test-compile', MAVEN_GOAL, ...quoted].join(' '),
        };
    }
    if (tool === 'ant') {
        const advice = [
            ...(xml === 'on' ? [] : [xmlAdvice(modules)]),
            "Leave the task's filters out in CI, and check the target's name in the workflow.",
        ];
        return { folder, edits: new Map(), advice, command: 'ant spotbugs' };
    }
    const isApplied = modules.some(({ setUpAt, analysis }) => setUpAt ?? analysis === 'declared');
    const advice = gradleCiLines(modules).flatMap(({ file, lines }) => [
        `In ${file}, ${isApplied ? 'below the SpotBugs settings and in the same block' : 'after you apply the plugin com.github.spotbugs'}, add:`,
        '',
        ...lines,
    ]);
    return { folder, edits: new Map(), advice, command: `${runner('gradlew', 'gradle')} spotbugsMain` };
}
/** The inputs that gate as the build does. */
function inputsFor(modules) {
    const levels = modules.map(({ failThreshold }) => confidenceOfThreshold(failThreshold?.value ?? '') ?? 'low');
    const level = levels.includes('low') ? undefined : levels.includes('medium') ? 'medium' : 'high';
    const baselines = new Set(modules.flatMap(({ files }) => files.baselines.map(({ path }) => path)));
    return {
        ...(level && { 'fail-confidence': level }),
        ...(baselines.size > 0 && { baseline: [...baselines].join('\n') }),
    };
}
function javaVersion(modules, files) {
    const setting = /(?:<(?:maven\.compiler\.(?:release|target)|release|java\.version|jdk\.version)>|JavaLanguageVersion\.of\(|JavaVersion\.VERSION_|jvmToolchain\()(\d\d)\b/g;
    const texts = [...new Set(modules.map(({ buildFile }) => buildFile))].map((file) => textOf(files, file));
    return texts
        .flatMap((text) => [...text.matchAll(setting)])
        .reduce((most, [, version]) => Math.max(most, Number(version)), LEAST_JAVA);
}
function defaultBranch(root) {
    const ask = (...args) => {
        try {
            return git(root, args).toString().trim();
        }
        catch {
            return undefined;
        }
    };
    const remote = ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '');
    return (remote ??
        ['main', 'master', 'trunk'].find((name) => ask('rev-parse', '--verify', `refs/heads/${name}`)) ??
        'main');
}

;// CONCATENATED MODULE: ./src/cli/commands/lint.ts









/** Lints every file, even after one that cannot be read. Returns the exit status. */
function lintCommand({ operands: files, reader, root, console }) {
    const isError = reader.choice('filter-problems', ['error', 'warn']) === 'error';
    reader.throwIfInvalid();
    const byName = (file) => /^(?!.*exclu).*includ/i.test(baseName(toSlashes(file))) ? 'include' : 'exclude';
    const filters = new Map([
        ...files.map((file) => [file, byName(file)]),
        ...reader.list('exclude-filter').map((file) => [file, 'exclude']),
        ...reader.list('include-filter').map((file) => [file, 'include']),
    ]);
    if (filters.size === 0)
        throw usageError('lint needs at least one filter file.');
    let problems = 0;
    let unreadable = 0;
    for (const [file, mode] of filters) {
        try {
            const source = fileSource((0,external_node_path_namespaceObject.resolve)(root, file), file, 'filter');
            for (const { line, kind, message } of lintFilter(parseFilter(source, mode))) {
                problems++;
                console.print(compilerStyle({
                    location: `${file}:${line}`,
                    level: isError ? 'failure' : 'warning',
                    message: `${message} [${kind}]`,
                }, console.paint));
            }
        }
        catch (error) {
            unreadable++;
            console.error(explainFailure(error));
        }
    }
    if (unreadable < filters.size) {
        console.print(`${problems === 0 ? 'No problems' : plural(problems, 'problem')} in ${plural(filters.size - unreadable, 'filter')}.`);
    }
    return unreadable > 0 ? 2 : Number(problems > 0 && isError);
}

;// CONCATENATED MODULE: ./src/audit/edits.ts

const EMPTY_FILTER = '<?xml version="1.0" encoding="UTF-8"?>\n<FindBugsFilter>\n</FindBugsFilter>\n';
/** Comments that are not about a rule: a licence, a heading with a ruler, or a rule that someone turned off. */
const NOT_A_REASON = /licen[sc]e|copyright|SPDX|[=*#~_]{4}|<\/?Match|<\w+ \w+=/i;
/** The filter's bytes with a rule added at its end, under its reason. */
function withRule(source, snippet, reason) {
    const xml = new EditableXml(source);
    const root = xml.elements[0];
    const prefix = root.name.slice(0, root.name.indexOf(':') + 1);
    const comment = reason
        .replace(/[\s\p{C}]+/gu, ' ')
        .trim()
        .replace(/-(?=-)/g, '- ');
    const lines = snippet.split('\n').map((line) => line.replace(/^ {2}/, '\t').replace(/<\/?/g, `$&${prefix}`));
    const isSpaced = /\n[ \t]*\r?\n/.test(xml.text.slice(root.start, root.end).replace(/\s*<\/[^<]*$/, ''));
    const added = [...(isSpaced ? [''] : []), `<!-- ${comment} -->`, ...lines];
    return xml.bytesWith([
        xml.appendTo(root, added.map((line) => xml.encode(line))),
    ]);
}
/** The filter's bytes without the rules, and without the comments that are about them alone. */
function withoutRules({ source, root }, rules) {
    const xml = new EditableXml(source);
    const doomed = new Set(rules.map(({ clause }) => xml.rangeOf(clause.element)));
    const top = xml.rangeOf(root);
    const pieces = [...root.children.map((child) => xml.rangeOf(child)), ...xml.comments]
        .filter(({ start }) => start > top.start && start < top.end)
        .sort((a, b) => a.start - b.start);
    const outermost = [];
    for (const piece of pieces)
        if (piece.start >= (outermost.at(-1)?.end ?? 0))
            outermost.push(piece);
    const removed = new Set(doomed);
    const breaksBetween = (a, b) => xml.text.slice(a.end, b.start).split(/\r\n?|\n/).length - 1;
    const isReason = (piece) => piece !== undefined && !('name' in piece) && !NOT_A_REASON.test(xml.text.slice(piece.start, piece.end));
    const startsLine = (piece) => xml.indentAt(piece.start) !== undefined;
    for (const [index, piece] of outermost.entries()) {
        if (!doomed.has(piece))
            continue;
        const beside = outermost[index + 1];
        const afterBeside = outermost[index + 2];
        if (isReason(beside) && breaksBetween(piece, beside) === 0 && (!afterBeside || startsLine(afterBeside))) {
            removed.add(beside);
        }
        // A comment above several rules in a row is the reason for them all.
        let last = index;
        for (let next; (next = outermost[last + 1]) && breaksBetween(outermost[last], next) <= 1; last++) {
            if ('name' in next ? !doomed.has(next) : startsLine(next))
                break;
        }
        const follower = outermost[last + 1];
        if (follower && 'name' in follower && breaksBetween(outermost[last], follower) <= 1)
            continue;
        for (let at = index - 1, above; isReason((above = outermost[at])) && startsLine(above); at--) {
            if (breaksBetween(above, outermost[at + 1]) > 1)
                break;
            removed.add(above);
        }
    }
    return xml.bytesWith(splicesFor(xml, outermost.filter((piece) => removed.has(piece))));
}
/** Takes out whole lines where it can, and one of the two blank lines that would meet. */
function splicesFor(xml, pieces) {
    const runs = [];
    for (const { start, end } of pieces) {
        const last = runs.at(-1);
        if (last && xml.text.slice(last.end, start).trim() === '')
            last.end = end;
        else
            runs.push({ start, end });
    }
    return runs.map((run) => {
        const { start, end } = xml.withLines(run);
        const blankAbove = /(?<=\n)[ \t]*\r?\n$/.exec(xml.text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
        const isDoubled = end > run.end && /^[ \t]*(?:\r?\n|<\/)/.test(xml.text.slice(end, end + 200));
        return { start: isDoubled ? start - blankAbove.length : start, end, text: '' };
    });
}

;// CONCATENATED MODULE: ./src/cli/filter-edit.ts



function parseEdited(name, bytes) {
    return parseFilter(bufferSource(bytes, name, 'filter'), 'exclude');
}
/** The bugs that are hidden with one set of filters and not with the other. */
function changedVerdicts(findings, filtersAfter) {
    const set = new FilterSet();
    return findings.filter((finding) => {
        const { suppressions } = set.judge({ bug: finding.bug, absolutePath: finding.source.absolutePath }, filtersAfter(finding));
        return suppressions.length > 0 !== (finding.status === 'suppressed');
    });
}

;// CONCATENATED MODULE: ./src/cli/commands/prune.ts












const HOW_TO_UNFILTER = 'Nothing was changed. Analyse from clean without it; findbugs-filter init shows how.';
async function pruneCommand(call) {
    const { console, reader, operands } = call;
    if (operands.length > 0) {
        throw usageError('prune takes no bare argument. Name a filter with --exclude-filter, and reports with --path.');
    }
    const local = await reviewLocally(call, WHOLE_WORKSPACE);
    const { result } = local;
    refuseIncomplete(result, 'prune');
    refuseFiltered(local);
    const unused = result.audit.unused.filter(({ filter }) => filter.mode === 'exclude');
    const dead = groupBy(unused.filter((own) => whyKept(own) === undefined), ({ filter }) => filter);
    const edits = [...dead].map(([filter, own]) => {
        const rules = own.map(({ rule }) => rule);
        const bytes = withoutRules(filter, rules);
        const edited = parseEdited(filter.file, bytes);
        const textOf = (all) => all.map(({ clause }) => written(clause)).join();
        const gone = new Set(rules);
        if (textOf(edited.rules) !== textOf(filter.rules.filter((rule) => !gone.has(rule)))) {
            throw wouldChange(filter);
        }
        return { filter, bytes, edited };
    });
    const replaced = new Map(edits.map(({ filter, edited }) => [filter, edited]));
    const [changed] = changedVerdicts(result.findings, ({ filters }) => filters.map((filter) => replaced.get(filter) ?? filter));
    if (changed)
        throw wouldChange(changed.filters[0]);
    for (const own of unused) {
        const why = whyKept(own);
        if (why !== undefined)
            console.info(`Keeping ${own.rule.file}:${own.rule.line}: ${why}`);
    }
    for (const { filter, bytes } of edits) {
        console.printLines(file_diff_diffLines(filter.file, bytesOf(filter.source), bytes));
    }
    const count = plural([...dead.values()].flat().length, 'dead rule');
    if (edits.length === 0)
        console.info('No rule is known to be dead.');
    else if (reader.flag('write', false)) {
        await writeOutputFiles(edits.map(({ filter, bytes }) => ({ option: 'prune', name: filter.file, produce: bytes })), { inputs: [], workspace: result.sources.repository.workspace });
        console.info(`Removed ${count}.`);
    }
    else
        console.info(`Would remove ${count}. To do so, add --write.`);
    return 0;
}
function whyKept(unused) {
    if (unused.kind === 'near-miss')
        return unused.advice;
    if (unused.kind === 'unanalysed')
        return `${unused.why}.`;
    const { filter, rule } = unused;
    return filter.dropped.some(({ repeats }) => repeats === rule.clause)
        ? 'a later rule repeats it, and SpotBugs would then load that one.'
        : undefined;
}
/** A bug that the build took out of a report looks just like one that was fixed. */
function refuseFiltered({ result, inputs: { build, project } }) {
    const [applied] = result.audit.preApplied;
    if (applied) {
        throw new InputError({ file: applied.file }, 'The build has probably filtered the reports with this file already, so every rule looks dead.', HOW_TO_UNFILTER);
    }
    for (const { name } of result.reports) {
        const path = project.pathOf(name) ?? '';
        const module = build.writerOf(path);
        const { includes = [], baselines = [] } = module ? build.filesFor(module, path) : {};
        // Maven leaves a copy of each file that it applies. Of Gradle, only its script tells.
        const other = [...includes, ...baselines].find((file) => module?.tool === 'maven'
            ? project.files.has(joinPath(folderOf(path), baseName(file.path)))
            : module?.filtersInCi);
        if (other) {
            throw new InputError({ file: name }, `The build has filtered this report with ${other.path}, so a rule's bug may only be hidden.`, HOW_TO_UNFILTER);
        }
    }
}
function wouldChange({ file }) {
    return new InputError({ file }, 'Removing its dead rules would change what SpotBugs makes of the others.', 'Nothing was changed. Mend what findbugs-filter lint finds first.');
}

;// CONCATENATED MODULE: ./src/cli/commands/suppress.ts















async function suppressCommand(call) {
    const { console, reader, operands } = call;
    const [target = '', second] = operands;
    const reason = reader.text('reason');
    if (!/:\d+:?$/.test(target) || second !== undefined)
        throw usageError('suppress needs one PATH:LINE.');
    if (reason === undefined) {
        throw usageError('suppress needs --reason TEXT, which becomes the comment on the rule.');
    }
    const local = await reviewLocally(call, WHOLE_WORKSPACE);
    const { result } = local;
    const bugs = bugsToSuppress(target, call, local);
    const [first] = bugs;
    if (!first)
        return 0;
    const snippetOf = snippet_snippetWriter(result.findings);
    const filter = filterFor(first, local);
    const name = filter?.file ?? newFilterName(first, local);
    const before = filter ? bytesOf(filter.source) : Buffer.from(EMPTY_FILTER);
    const bytes = [...new Set(bugs.map(({ bug }) => snippetOf(bug)))].reduce((content, snippet) => withRule(bufferSource(content, name, 'filter'), snippet, reason), before);
    const edited = parseEdited(name, bytes);
    const hidden = changedVerdicts(result.findings, ({ filters }) => filter ? filters.map((own) => (own === filter ? edited : own)) : [...filters, edited]);
    const meant = new Set(bugs.map(({ bug }) => suppress_subjectOf(bug)));
    const stray = hidden.find(({ bug, status }) => status === 'suppressed' || !meant.has(suppress_subjectOf(bug)));
    if (stray || !bugs.every(({ bug }) => hidden.some((own) => own.bug === bug))) {
        const cause = stray
            ? `The rule would also change the verdict on a ${stray.bug.type} in ${primaryClassName(stray.bug)}.`
            : 'SpotBugs would not apply a rule at the end of this file.';
        throw new InputError({ file: name }, cause, 'Nothing was changed. See what findbugs-filter lint says of the file.');
    }
    await writeOutputFiles([{ option: 'suppress', name, produce: bytes }], {
        inputs: [],
        workspace: result.sources.repository.workspace,
    });
    console.printLines([
        ...file_diff_diffLines(name, filter ? before : Buffer.alloc(0), bytes),
        `${filter ? 'Added to' : 'Created'} ${name}. The rule hides ${plural(hidden.length, 'bug')}.`,
    ]);
    if (!filter)
        console.info('It applies here by its name. For the build to apply it too, name it there.');
    return 0;
}
/** All that a filter can tell of a bug. */
function suppress_subjectOf(bug) {
    const [method, field] = [primary(bug.methods), primary(bug.fields)];
    return [bug.type, primaryClassName(bug), method?.name, method?.signature, field?.name].join('\n');
}
/** Empty when a rule hides them already. */
function bugsToSuppress(target, { reader, console }, { result }) {
    const { name, line } = readTarget(target, result.sources.repository.workspace);
    const pattern = reader.text('pattern');
    const there = findingsAt(result, name, line);
    const marked = there.filter(({ at }) => at?.line === line);
    const fitting = (all) => all.filter(({ bug }) => (pattern ?? bug.type) === bug.type);
    // A line may also be one of another bug's, such as where its value became null.
    const named = fitting(marked).length > 0 ? fitting(marked) : fitting(there);
    const open = named.filter(({ status }) => status !== 'suppressed');
    const refuse = (listed, cause, remedy) => {
        if (listed.length > 0)
            console.printLines(listed.map((finding) => explanation_headOf(finding, result)));
        throw new InputError({}, cause, remedy);
    };
    if (named.length === 0) {
        refuse(there, `The reports have no ${pattern ?? 'bug'} at ${target}.`, 'Give the path and line as findbugs-filter lists them.');
    }
    if (uniqueBy(open, ({ source }) => source.path).length > 1) {
        refuse(open, `${target} fits several files.`, 'Give more of the path.');
    }
    if (uniqueBy(open, ({ bug }) => bug.type).length > 1) {
        refuse(open, `There are ${open.length} bugs at ${target}.`, 'Choose with --pattern.');
    }
    if (open.length === 0)
        console.printLines([`A filter already hides the bug at ${target}.`]);
    return open;
}
/** One that the build names, so that the build hides the bug too, else the nearest. */
function filterFor({ filters }, { result }) {
    const own = filters.filter(({ mode }) => mode === 'exclude');
    const isNamed = (filter) => result.filters.some((use) => use.filter === filter && use.basis.kind !== 'name');
    return own.find(isNamed) ?? own.at(-1);
}
function newFilterName({ module }, { options, inputs: { project } }) {
    const path = ['', module]
        .map((folder) => joinPath(folder, NEW_FILTER_NAME))
        .find((own) => !project.files.has(own));
    if (path !== undefined && !options.excludeFilters)
        return project.nameOf(path);
    throw new InputError({}, 'No exclude filter applies to that bug, and a new one would not be found.', 'Name one with --exclude-filter.');
}

;// CONCATENATED MODULE: ./src/cli/run.ts

















/** Each with the flags that only it takes. */
const COMMANDS = new Map([
    ['lint', [lintCommand]],
    ['explain', [explainCommand]],
    ['init', [initCommand, 'write']],
    ['baseline', [baselineCommand, 'prune']],
    ['prune', [pruneCommand, 'write']],
    ['suppress', [suppressCommand, 'reason', 'pattern']],
]);
const COMMAND_FLAGS = [...new Set([...COMMANDS.values()].flatMap(([, ...flags]) => flags))];
/** Returns the exit status. */
async function runCli(argv, console) {
    try {
        const given = readArguments(argv);
        const { flags, positionals } = given;
        if (flags.has('help') || flags.has('version')) {
            console.print(flags.has('help') ? HELP : VERSION);
            return 0;
        }
        const reader = new OptionReader((name) => flags.get(name));
        const root = (0,external_node_path_namespaceObject.resolve)(console.host.cwd(), reader.text('workspace') ?? '.');
        const [name = '', ...operands] = positionals;
        const [command, ...own] = (namesReports(given, root) ? undefined : COMMANDS.get(name)) ?? [];
        const stray = COMMAND_FLAGS.find((flag) => flags.has(flag) && !own.includes(flag));
        if (stray)
            throw usageError(`--${stray} is not an option of ${command ? name : 'the gate'}.`);
        if (command)
            return await command({ operands, reader, root, console });
        warnOfExpandedGlob(given, root, console);
        flags.set('path', [flags.get('path') ?? '', ...positionals].join('\n'));
        return await gateCommand({ operands: [], reader, root, console });
    }
    catch (error) {
        console.error(explainFailure(error));
        return 2;
    }
}
/** A bare argument names reports, so a folder of reports is still read when a newer command has its name. */
function namesReports({ flags, positionals }, root) {
    const [name = '', ...rest] = positionals;
    if (name === 'lint' ||
        name === 'explain' ||
        !COMMANDS.has(name) ||
        COMMAND_FLAGS.some((flag) => flags.has(flag))) {
        return false;
    }
    const holdsReports = (entry) => {
        const path = (0,external_node_path_namespaceObject.resolve)(root, entry);
        if (!statOf(path)?.isDirectory())
            return sniffReport(path) === 'report';
        return new Tree(path, SILENT)
            .find((file) => file.endsWith('.xml'))
            .some((file) => sniffReport((0,external_node_path_namespaceObject.resolve)(path, file)) !== 'other');
    };
    // Without its file, `baseline` is no command at all.
    if (name === 'baseline' && rest.length === 0)
        return statOf((0,external_node_path_namespaceObject.resolve)(root, name)) !== undefined;
    return positionals.every(holdsReports);
}
/** The shell turns `--baseline *.xml` into one value and bare arguments, which are reports. */
function warnOfExpandedGlob({ trailing }, root, console) {
    for (const { flag, value, next } of trailing) {
        const cause = `--${flag} takes one value, ${value}, so ${next} is read as a report.`;
        const remedy = `If the shell expanded a glob, quote it; else put reports before --${flag}.`;
        if (sniffReport((0,external_node_path_namespaceObject.resolve)(root, next)) === 'ours' ||
            (flag !== 'baseline' &&
                statOf((0,external_node_path_namespaceObject.resolve)(root, next))?.isFile() &&
                sniffReport((0,external_node_path_namespaceObject.resolve)(root, next)) === 'other')) {
            throw new InputError({}, cause, remedy);
        }
        if (flag === 'baseline')
            console.warn(`${cause} ${remedy}`);
    }
}

;// CONCATENATED MODULE: ./src/cli.ts


// A reader such as `head` may stop early. The exit status still tells the verdict.
for (const stream of [process.stdout, process.stderr])
    stream.on('error', () => undefined);
void runCli(process.argv.slice(2), new Console(process)).then((status) => (process.exitCode = status));

