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

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/errors.ts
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

;// CONCATENATED MODULE: ./src/text.ts
function formatNumber(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${formatNumber(count)} ${count === 1 ? noun : nouns}`;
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

;// CONCATENATED MODULE: ./src/cli/help.ts
const HELP = `Applies a SpotBugs filter to SpotBugs reports, lists the bugs that are left, and gates on them.

Usage:
  findbugs-filter [options] [REPORT...]
  findbugs-filter lint [--include-filter FILE] FILTER...   Find mistakes in filters; needs no report
  findbugs-filter explain PATH[:LINE] [options]            Say which rule hid each bug there, or came closest

Input (paths and globs are relative to the workspace; repeat a flag to give more):
  --workspace DIR              The project's folder (default: the current one)
  --path GLOB                  Reports (default: where Maven and Gradle write them)
  --exclude-filter FILE        Exclude filter, or "none" (default: found by its conventional name)
  --include-filter FILE        Include filter
  --baseline FILE              Report of known bugs
  --source-roots DIR           Where to look first for sources
  --if-no-reports MODE         error (default), warn or ignore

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

Output:
  --output-json FILE           Every bug and rule
  --output-xml FILE            The survivors as a SpotBugs report, which serves as a baseline
  --output-sarif FILE          The survivors as SARIF 2.1.0
  -h, --help
  -v, --version

Exit status: 0 passed, 1 failed the gate, 2 bad input or usage.`;

;// CONCATENATED MODULE: ./src/cli/arguments.ts




const LISTS = new Set(['path', 'exclude-filter', 'include-filter', 'baseline', 'source-roots']);
const SWITCHES = new Set(['help', 'version']);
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
        SWITCHES.has(name) ? { type: 'boolean', short: name.charAt(0) } : { type: 'string' },
    ]));
    const { tokens, positionals } = (0,external_node_util_namespaceObject.parseArgs)({
        args,
        options,
        allowPositionals: true,
        strict: false,
        tokens: true,
    });
    const flags = new Map();
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const { name, rawName, value = '' } = token;
        if (!FLAGS.includes(name)) {
            const guess = closestWord(name, FLAGS) ?? FLAGS.find((flag) => name.length > 2 && flag.startsWith(name));
            throw usageError(`Unknown option ${rawName}.${guess ? ` Did you mean --${guess}?` : ''}`);
        }
        if (!SWITCHES.has(name) &&
            (token.value === undefined || (!token.inlineValue && value.startsWith('--')))) {
            throw usageError(`${rawName} needs a value.`);
        }
        const earlier = LISTS.has(name) ? flags.get(name) : undefined;
        flags.set(name, earlier === undefined ? value : `${earlier}\n${value}`);
    }
    return { flags, positionals };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:zlib"
const external_node_zlib_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");
;// CONCATENATED MODULE: ./src/report/bug.ts
const NONE = [];
function longMessage({ report, messageId }) {
    return (messageId !== undefined && report.messages.get(messageId)) || undefined;
}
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

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/collections.ts
/** The value stored under `key`, created on first use. */
function cached(map, key, create) {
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
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}

;// CONCATENATED MODULE: ./src/workspace/paths.ts
/** Paths here are relative and use forward slashes; '' is the top folder. */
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
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
function joinPath(folder, name) {
    return folder === '' ? name : `${folder}/${name}`;
}
/** The module whose build wrote a report: the folder above its `target` or `build`. */
function moduleOfReport(report) {
    const match = /^(?:(.*)\/)?(?:target|build)\//.exec(report);
    return match ? (match[1] ?? '') : folderOf(report);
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

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/workspace/tree.ts



/** One walk of a folder. It skips `.git` and `node_modules` and follows no link, so it never leaves. */
class Tree {
    /** Folders that hold a git repository. */
    checkouts = [];
    links = [];
    folders = [];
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
            this.folders.push({ path, files });
        }
    }
    /** The paths of the files whose names pass the test, sorted. */
    find(test) {
        const found = [];
        for (const { path, files } of this.folders) {
            for (const name of files)
                if (test(name))
                    found.push(joinPath(path, name));
        }
        return found.sort();
    }
    hasFolder(path) {
        return this.folders.some((folder) => folder.path === path);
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
    /** The files whose names end so, with the links among them that lead to a file inside the workspace. */
    filesEndingWith(ending) {
        const links = this.tree.links.filter((link) => {
            const path = this.absolute(link);
            return (link.endsWith(ending) &&
                statOf(path)?.isFile() &&
                relativeInside((0,external_node_fs_namespaceObject.realpathSync)(this.root), (0,external_node_fs_namespaceObject.realpathSync)(path)) !== undefined);
        });
        return [...this.tree.find((name) => name.endsWith(ending)), ...links];
    }
    /** '' when the file cannot be read: a source only refines where a bug is shown. */
    readText(name) {
        try {
            return (0,external_node_fs_namespaceObject.readFileSync)(this.absolute(name), 'utf8');
        }
        catch {
            return '';
        }
    }
}
function statOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path);
    }
    catch {
        return undefined;
    }
}
function relativeInside(folder, path) {
    const name = toSlashes((0,external_node_path_namespaceObject.relative)(folder, path));
    return name === '..' || isUnder(name, '..') || (0,external_node_path_namespaceObject.isAbsolute)(name) ? undefined : name;
}

;// CONCATENATED MODULE: ./src/sources/candidates.ts

const where = (test) => (candidates, evidence) => candidates.filter((candidate) => test(candidate, evidence));
const moduleOf = ({ root }) => /^(.*?)(?:^|\/)(?:src|target|build)(?:\/|$)/.exec(root)?.[1] ?? root;
const sourceSetOf = ({ root }) => /(?:^|\/)src\/([^/]+)/.exec(root)?.[1] ?? '';
const isOutput = ({ root }) => isInBuildOutput(`${root}/`);
const inSourceRoots = (candidates, { sourceRoots }) => sourceRoots
    .map((holds) => candidates.filter(({ path }) => holds(path)))
    .find((found) => found.length > 0) ?? [];
const notACopy = where((candidate) => !isOutput(candidate) || candidate.root.includes('/generated'));
const notGenerated = where((candidate) => !isOutput(candidate));
const endingInHint = where(({ path }, { hint }) => hint !== undefined && endsWithPath(path, hint));
const inOwnModule = where((candidate, { module }) => moduleOf(candidate) === module);
const belowOwnModule = where(({ path }, { module }) => module !== undefined && isUnder(path, module));
/** A report at the root may be an aggregate, so its paths are heard before its place. */
const inOwnSubmodule = (candidates, evidence) => evidence.module === '' ? [] : inOwnModule(candidates, evidence);
const namedBySourceDir = (candidates, evidence) => endingEach(localised(evidence.report.sourceDirs, evidence), candidates, ({ root, path }) => [root, path]);
const namedByClassDir = (candidates, evidence) => {
    const modules = localised(evidence.report.classDirs, evidence).map(moduleOfReport);
    return endingEach(modules, candidates, (candidate) => [moduleOf(candidate)]);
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
        const own = words(sourceSetOf(candidate));
        return own.every((word) => reportWords.includes(word)) ? own.length : 0;
    };
    const best = Math.max(...candidates.map(fit));
    if (best > 0)
        return candidates.filter((candidate) => fit(candidate) === best);
    if (report.classDirs.some((path) => /test-classes|classes[\\/]\w+[\\/]test/.test(path)))
        return [];
    return new Set(candidates.map(moduleOf)).size > 1
        ? []
        : candidates.filter((candidate) => sourceSetOf(candidate) === 'main');
}
/** The candidates that the evidence cannot tell apart. */
function narrow(candidates, evidence) {
    let remaining = candidates;
    for (const prefer of PREFERENCES) {
        if (remaining.length <= 1)
            break;
        const preferred = prefer(remaining, evidence);
        if (preferred.length > 0)
            remaining = preferred;
    }
    return remaining;
}

;// CONCATENATED MODULE: ./src/sources/lexer.ts
const COMMENT_OR_STRING = /\/\/[^\r\n]*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.){1,6}'/;
const LINE_BREAK = /\r\n?|\n/g;
const TOKEN = new RegExp(`(${COMMENT_OR_STRING.source}|${LINE_BREAK.source})|[\\p{L}\\p{N}_$]+|[^\\s\`]`, 'gu');
/** The words and symbols of Java or Kotlin source, without comments and literals. */
function* tokens(source) {
    let line = 1;
    for (const [text, skipped] of source.matchAll(TOKEN)) {
        if (skipped === undefined)
            yield { text, line };
        else
            line += skipped.match(LINE_BREAK)?.length ?? 0;
    }
}
function lineCount(source) {
    return source.trimEnd().split(LINE_BREAK).length;
}
/** Undefined when the file has no package statement. */
function declaredPackage(source) {
    let name;
    for (const { text } of tokens(source)) {
        if (name === undefined) {
            if (text === 'package')
                name = '';
            else if (text === '{' || text === 'import')
                return undefined;
        }
        else if (text === '.' || name === '' || name.endsWith('.'))
            name += text;
        else
            break;
    }
    return name;
}

;// CONCATENATED MODULE: ./src/sources/locate.ts







const EXTENSIONS = ['java', 'kt', 'groovy', 'scala'];
const CONVENTIONAL_ROOT = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|groovy|scala)$/;
/** The file that a bug is shown in. */
function sourceFileOf(bug) {
    const file = primaryLine(bug)?.file;
    if (file?.name !== undefined)
        return file;
    const className = file?.className ?? primaryClassName(bug);
    const others = [...bug.lines, primary(bug.classes)?.source].map((line) => line?.file);
    const named = others.find((other) => other?.className === className && other.name !== undefined);
    return named ?? file ?? { className, name: undefined, hint: undefined };
}
/** The names that a source file may have: the one in the report, else those that its class suggests. */
function possibleNames({ name, className }) {
    if (name !== undefined)
        return [baseName(toSlashes(name))];
    const outer = simpleName(className).replace(/(?<=.)\$.*/, '');
    return [
        ...EXTENSIONS.map((extension) => `${outer}.${extension}`),
        ...(outer.endsWith('Kt') ? [`${outer.slice(0, -2)}.kt`] : []),
    ];
}
/** Finds the repository file of each class. It only ever answers with files that the walk saw. */
class Locator {
    repository;
    byName;
    locations = new Map();
    packages = new Map();
    sourceRoots;
    constructor(repository, reports, sourceRoots, log) {
        this.repository = repository;
        const files = new Set();
        for (const { bugs } of reports) {
            for (const bug of bugs) {
                files.add(sourceFileOf(bug));
                for (const { file } of bug.lines)
                    files.add(file);
            }
        }
        const wanted = new Set([...files].flatMap(possibleNames));
        const paths = repository.workspace.tree
            .find((name) => wanted.has(name))
            .flatMap((name) => repository.pathOf(name) ?? []);
        this.byName = groupBy(paths, baseName);
        this.sourceRoots = sourceRoots.map((entry) => this.rootTest(entry, log));
    }
    /** A finding for each bug, with its file but no verdict yet. */
    findings(reports) {
        return reports.flatMap(({ bugs }) => bugs.map((bug) => {
            const { path, absolutePath, unplaced } = this.locate(sourceFileOf(bug), bug.report);
            return {
                bug,
                path,
                absolutePath,
                unplaced,
                status: 'surviving',
                suppression: undefined,
                line: undefined,
                shownAt: undefined,
                keptBecause: undefined,
                blocking: false,
            };
        }));
    }
    locate(file, report) {
        return cached(this.locations, file, () => {
            const written = file.hint === undefined ? undefined : toSlashes(file.hint).replace(/^(?:\.\.?\/)+/, '');
            const hint = written === packagePath(file.className, file.name ?? '') ? undefined : written;
            const reportPath = this.repository.pathOf(report.name);
            const module = reportPath === undefined ? undefined : moduleOfReport(reportPath);
            const found = narrow(this.candidates(file, hint), {
                report,
                repositoryRoot: this.repository.absolute(),
                module,
                hint,
                sourceRoots: this.sourceRoots,
            });
            const [only] = found;
            if (only && found.length === 1) {
                return { path: only.path, absolutePath: this.repository.absolute(only.path), unplaced: undefined };
            }
            const choices = found
                .slice(0, 3)
                .map(({ path }) => path)
                .join(' or ');
            const unplaced = only
                ? `its source could be ${choices}; set source-roots`
                : 'its source file was not found';
            return { path: undefined, absolutePath: undefined, unplaced };
        });
    }
    candidates(file, hint) {
        const expected = packageOf(file.className);
        const sameName = possibleNames(file).flatMap((name) => this.byName.get(name) ?? []);
        const inPackageFolder = sameName.flatMap((path) => {
            const tail = packagePath(file.className, baseName(path));
            if (!endsWithPath(path, tail))
                return [];
            const root = path.slice(0, Math.max(0, path.length - tail.length - 1));
            // x/a/B.java also ends with a/B.java, so outside a known root the file must not say otherwise.
            const fits = (CONVENTIONAL_ROOT.test(root) && !path.endsWith('.kt')) ||
                (this.packageIn(path) ?? expected) === expected;
            return fits ? [{ path, root }] : [];
        });
        const elsewhere = sameName
            .filter((path) => !inPackageFolder.some((candidate) => candidate.path === path))
            .filter((path) => {
            if (hint?.includes('/') && endsWithPath(path, hint))
                return true;
            return (inPackageFolder.length === 0 || !path.endsWith('.java')) && this.packageIn(path) === expected;
        })
            .map((path) => ({
            path,
            root: /^(?:.*?\/)?src\/[^/]+\/(?:kotlin|java)(?=\/)/.exec(path)?.[0] ?? folderOf(path),
        }));
        return [...inPackageFolder, ...elsewhere];
    }
    packageIn(path) {
        return cached(this.packages, path, () => declaredPackage(this.repository.readText(path)));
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

;// CONCATENATED MODULE: ./src/render/describe.ts




/** What is wrong, in the report's words if it has any. */
function describe_messageOfBug(bug) {
    return longMessage(bug) ?? `${describe_headlineOf(bug)} in ${whereInCode(bug)}`;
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
function bestPath({ path, bug }) {
    if (path !== undefined)
        return path;
    const file = sourceFileOf(bug);
    return file.className === '' && file.name === undefined
        ? bug.report.name
        : packagePath(file.className, possibleNames(file)[0] ?? '');
}
function bestLine({ line, bug }) {
    return line ?? primaryStartLine(bug);
}
/** `path:line` in the analysed code. */
function locationOf(finding, nameOf = (path) => path) {
    const line = bestLine(finding);
    return `${finding.path === undefined ? bestPath(finding) : nameOf(finding.path)}${line === undefined ? '' : `:${line}`}`;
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
    const { gate, counts, findings, fixed, audit, remarks } = result;
    write(`{\n  "version": ${FORMAT_VERSION},\n  "conclusion": "${gate.conclusion}",\n  "counts": ${JSON.stringify(counts)},\n  "bugs": `);
    writeArray(write, findings, findingJson);
    write(',\n  "fixed": ');
    writeArray(write, fixed, ({ bug, path }) => bugJson(bug, path));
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
    write('\n}\n');
}
function bugJson(bug, path) {
    return {
        report: bug.report.name,
        index: bug.index,
        type: bug.type,
        path: path ?? null,
        line: primaryStartLine(bug) ?? null,
        message: describe_messageOfBug(bug),
        class: primaryClassName(bug),
        method: primary(bug.methods)?.name ?? null,
        field: primary(bug.fields)?.name ?? null,
        category: bug.category ?? null,
        confidence: confidenceOf(bug) ?? null,
        rank: bug.rank ?? null,
        cwe: bug.cwe ?? null,
    };
}
function findingJson({ bug, path, status, blocking, suppression, shownAt, keptBecause }) {
    return {
        ...bugJson(bug, path),
        status,
        blocking,
        rule: suppression ? { file: suppression.filter.file, line: suppression.rule?.line ?? null } : null,
        annotation: (status === 'surviving' ? shownAt : undefined) ?? null,
        keptBecause: keptBecause ?? null,
    };
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/report/identity.ts

/** Mentions that follow from code elsewhere. SpotBugs leaves them out of its instance hash too. */
const INCIDENTAL_ROLES = new Set([
    'CLASS_SUBCLASS',
    'METHOD_DANGEROUS_TARGET',
    'METHOD_DANGEROUS_TARGET_ACTUAL_GUARANTEED_NULL',
    'METHOD_SAFE_TARGET',
    'METHOD_EQUALS_USED',
    'METHOD_COMPUTED_IN',
]);
/** All that an xdocs report knows of a bug, apart from its line. */
function roughIdentity(bug) {
    return `${bug.type}\n${primaryClassName(bug)}`;
}
/** The method and field that a bug is about. It stays the same between build variants. */
function memberIdentity(bug) {
    const method = primary(bug.methods);
    return `${method?.name ?? ''}${method?.signature ?? ''}\n${primary(bug.fields)?.name ?? ''}`;
}
/** What the bug is and all that it mentions, without line numbers or messages. */
function identity(bug) {
    const significant = (members) => members.filter(({ role }) => !INCIDENTAL_ROLES.has(role ?? ''));
    return [
        bug.type,
        ...significant(bug.classes).map(({ className }) => className),
        ...significant(bug.methods).map(({ className, name, signature }) => `${className}.${name}${signature}`),
        ...bug.fields.map(({ className, name }) => `${className}.${name}`),
        ...bug.types.map(({ descriptor }) => descriptor),
        ...bug.locals,
        ...bug.values,
    ].join('\n');
}

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: ./src/version.ts

const VERSION = package_namespaceObject.rE;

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
        'filter-problems': plural(countWhere(remarks, ({ topic }) => topic === 'problem'), 'filter problem'),
        'unused-rules': plural(audit.dead.length, 'unused filter rule'),
    };
    return gate.violations.map((violation) => phrases[violation]).join(', ');
}
function headline(result) {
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
function reasonForVerdict({ gate, counts, options, reports }) {
    const { failConfidence, failRank, maxBugs } = options;
    const conditions = [
        failConfidence !== 'low' &&
            `${failConfidence} confidence${failConfidence === 'medium' ? ' or higher' : ''}`,
        failRank < 20 && `rank ${failRank} or scarier`,
    ].filter(Boolean);
    const blocks = conditions.length === 0 ? 'Every surviving bug blocks' : `A bug blocks at ${conditions.join(' and ')}`;
    return [
        reports.length === 0 && `if-no-reports is ${options.ifNoReports}.`,
        counts.surviving > 0 &&
            `${blocks}, and the gate allows ${maxBugs === 0 ? 'none' : `up to ${formatNumber(maxBugs)}`}.`,
        counts.surviving === 0 && reports.length > 0 && `No bug survives in ${plural(reports.length, 'report')}.`,
        options.scope !== 'all' && `Only ${options.scope.replace('-', ' ')} count.`,
        options.filterFrom === 'base' && 'Where there is a base branch, its filters decide.',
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
        'For an unfiltered report, leave it out of the build (excludeFilterFile in Maven, excludeFilter in Gradle) when running in CI.');
}

;// CONCATENATED MODULE: ./src/render/sarif.ts










const LEVELS = { failure: 'error', warning: 'warning', notice: 'note' };
/** The survivors as SARIF 2.1.0. Lines are those of the analysed commit, which is the one an upload names. */
function writeSarif({ survivors, findings, gate }, write) {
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
        level: LEVELS[verdict_levelOf(finding, gate)],
        // In SARIF, brackets make a link.
        message: { text: describe_messageOfBug(finding.bug).replace(/\\(?=[[\]])|\[(?=[^\]]*\]\()|\](?=\()/g, '\\$&') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: encodePath(bestPath(finding)), uriBaseId: '%SRCROOT%' },
                    region: { startLine: bestLine(finding) ?? 1 },
                },
                logicalLocations: [{ fullyQualifiedName: primaryClassName(finding.bug), kind: 'type' }],
            },
        ],
        partialFingerprints: { 'findbugsFilter/v1': fingerprints.get(finding) },
        properties: { confidence: confidenceOf(finding.bug), rank: finding.bug.rank },
    }));
    write(' }]\n}\n');
}
function ruleJson(group) {
    const { bug } = group[0];
    const cwes = new Set(group.flatMap((finding) => finding.bug.cwe ?? []));
    const description = { text: text_shorten(describe_headlineOf(bug), 1024) };
    return {
        id: bug.type,
        shortDescription: description,
        fullDescription: description,
        helpUri: describe_helpUrl(bug),
        help: { text: `See ${describe_helpUrl(bug)}` },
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
        .update(`${bestPath(finding)}\n${identity(finding.bug)}`)
        .digest('hex')
        .slice(0, 32);
    for (const [hash, group] of groupBy(findings, digest)) {
        group.sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0));
        for (const [index, finding] of group.entries())
            fingerprints.set(finding, `${hash}:${index + 1}`);
    }
    return fingerprints;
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

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./src/memory.ts

const YOUNG_GENERATION_BYTES = 16 * 1024 * 1024;
const HEAP_GROWTH_PERCENT = 15;
let isRestrained = false;
/**
 * Parsing makes much short-lived garbage, to which V8 answers by growing its young generation to 128 MB and
 * its heap fourfold, with little gain in speed. An action cannot pass flags to Node, so they are set here.
 * Call it now and then while reading: the young generation has to reach a useful size before it is held there.
 */
function restrainHeapGrowth() {
    if (isRestrained)
        return;
    const young = (0,external_node_v8_namespaceObject.getHeapSpaceStatistics)().find(({ space_name }) => space_name === 'new_space');
    if (!young || young.space_size < YOUNG_GENERATION_BYTES)
        return;
    isRestrained = true;
    // Else V8 sometimes takes the parser's objects for long-lived ones, and fills the old generation with them.
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--no-allocation-site-pretenuring');
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--semi-space-growth-factor=1');
    (0,external_node_v8_namespaceObject.setFlagsFromString)(`--heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
}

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
        throw unsupported(source, 'UTF-32');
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
        throw unsupported(source, encoding);
    }
    for (const chunk of source.chunks())
        yield { text: decoder.decode(chunk, { stream: true }), damaged: false };
    yield { text: decoder.decode(), damaged: false };
}
function unsupported(source, encoding) {
    return new InputError({ file: source.name, line: 1 }, `The encoding ${encoding} is not supported.`, 'Save the file as UTF-8.');
}

;// CONCATENATED MODULE: ./src/xml/limits.ts
const MIB = 1024 * 1024;
const MAX_DEPTH = 200;
/** One tag, comment or run of text, and one bug: each is held in memory whole. */
const MAX_PIECE_LENGTH = 16 * MIB;
const MAX_FILTER_BYTES = 16 * MIB;
const MAX_REPORT_BYTES = 2048 * MIB;

;// CONCATENATED MODULE: ./src/xml/wrong-kind.ts

const ROOTS = {
    report: 'BugCollection',
    baseline: 'BugCollection',
    filter: 'FindBugsFilter',
};
const USE_XML_REPORT = 'Use the XML report: target/spotbugsXml.xml in Maven; in Gradle, turn on the "xml" report of the SpotBugs task.';
const USE_FILTER = 'A filter file is XML with a <FindBugsFilter> root; <FindBugsFilter/> has no rules.';
function wrongKind(source, what, remedy, line) {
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
    return new InputError({ file: source.name }, `The ${source.role} is empty.`, source.role === 'filter'
        ? USE_FILTER
        : 'SpotBugs did not finish writing it: check the build log and run it again.');
}

;// CONCATENATED MODULE: ./src/xml/scanner.ts






const SPACE = '[ \\t\\n]';
const NAME = '[A-Za-z_:\\u00c0-\\ufffd][\\w:.\\-\\u00b7-\\ufffd]*';
const START_TAG = new RegExp(`<(${NAME})(?:${SPACE}+${NAME}${SPACE}*=${SPACE}*(?:"[^<"]*"|'[^<']*'))*${SPACE}*/?>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, 'y');
const DOCTYPE = /<!DOCTYPE\s(?:[^[>"']|"[^"]*"|'[^']*')*(?:>|\[[^]*?\]\s*>)/iy;
const [SLASH, BANG, QUESTION] = [0x2f, 0x21, 0x3f];
const INCOMPLETE = -1;
/**
 * Checks that a file is well-formed while it streams past, and tells where its pieces are.
 * fast-xml-parser does neither: it needs the whole text, and accepts a file that was cut short.
 */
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
            restrainHeapGrowth();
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
        const usual = this.source.role === 'filter' ? 'Mend the XML.' : 'Run SpotBugs again to get a sound report.';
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
        const tagStart = buffer.indexOf('<', at);
        if (tagStart !== at)
            return this.scanText(tagStart < 0 ? buffer.length : tagStart);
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
        const text = this.buffer.slice(this.at, end);
        if (this.openNames.length > 0) {
            if (end === this.buffer.length)
                return end;
            this.checkReferences(end);
            this.events.text(text);
        }
        else if (text.trim() !== '') {
            this.at += text.search(/\S/);
            if (this.rootPrefix === undefined)
                throw notXml(this.source, text.trimStart(), this.line());
            throw this.error('There is text after the closing tag of the root element.');
        }
        return end;
    }
    scanStartTag() {
        START_TAG.lastIndex = this.at;
        const match = START_TAG.exec(this.buffer);
        if (!match)
            throw this.badTag();
        const [tag, name = ''] = match;
        const end = this.at + tag.length;
        const depth = this.openNames.length;
        if (depth === 0)
            this.enterRoot(name);
        if (depth >= MAX_DEPTH)
            throw this.error(`Elements are nested deeper than the limit of ${MAX_DEPTH}.`);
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
        const match = END_TAG.exec(this.buffer);
        if (!match)
            throw this.badTag();
        const [tag, name = ''] = match;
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
            return this.scanDelimited('<![CDATA[', ']]>', (text) => this.events.text(escapeXml(text)));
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
        return this.error(`The file is truncated: it ends ${inside ? `inside <${inside}>` : 'in the middle of a tag or comment'}.`, this.source.role === 'filter'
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

;// CONCATENATED MODULE: ./src/xml/source.ts



const CHUNK_BYTES = 64 * 1024;
function fileSource(path, name, role) {
    const reading = (read) => {
        try {
            return read();
        }
        catch (error) {
            throw new InputError({ file: name }, `The ${role} cannot be read (${messageOf(error)}).`, 'Check the path and its permissions.');
        }
    };
    function* chunks() {
        const descriptor = reading(() => (0,external_node_fs_namespaceObject.openSync)(path, 'r'));
        try {
            const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
            for (let length; (length = reading(() => (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer))) > 0;) {
                yield buffer.subarray(0, length);
            }
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(descriptor);
        }
    }
    return withinLimit({ name, role, size: reading(() => (0,external_node_fs_namespaceObject.statSync)(path).size), chunks });
}
function bufferSource(bytes, name, role) {
    function* chunks() {
        for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
            yield bytes.subarray(at, at + CHUNK_BYTES);
    }
    return withinLimit({ name, role, size: bytes.length, chunks });
}
function withinLimit(source) {
    const limit = source.role === 'filter' ? MAX_FILTER_BYTES : MAX_REPORT_BYTES;
    if (source.size <= limit)
        return source;
    throw new InputError({ file: source.name }, `The ${source.role} is ${Math.ceil(source.size / MIB)} MiB, over the size limit of ${limit / MIB} MiB.`, 'Check that it is the right file, or split it by module.');
}

;// CONCATENATED MODULE: ./src/render/xml.ts







/** The survivors as one BugCollection. Each is copied from its report, so nothing of it is lost. */
function writeXml({ reports, findings, repository }, write) {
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
            copyBugs(fileSource(repository.workspace.absolute(report.name), report.name, 'report'), own.map(({ bug }) => bug), write);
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
                write(depth === 1 ? `  ${tag}` : tag);
        },
        close(tag, depth) {
            if (copying)
                write(depth === 1 ? `${tag}\n` : tag);
            if (depth === 1)
                copying = false;
        },
        text(text) {
            if (copying)
                write(text);
        },
    }).run();
    if (wanted.size > 0) {
        throw new InputError({ file: source.name }, 'The report changed while it was being read.', 'Let the build finish first.');
    }
}
function fromXdocs({ bug, path }) {
    const { type, priority = 2, code, category } = bug;
    const message = longMessage(bug);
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

;// CONCATENATED MODULE: ./src/workspace/output-files.ts




const FLUSH_LENGTH = 64 * 1024;
/** Writes every file beside its place first, so that each appears whole or not at all. */
function writeOutputFiles(outputs, inputs, workspace) {
    refuseClashes(outputs, inputs, workspace);
    const staged = outputs.map((output) => {
        const path = workspace.absolute(output.name);
        return { output, path, draft: `${path}.${process.pid}.tmp` };
    });
    try {
        for (const { output, draft } of staged)
            writing(output, () => writeDraft(draft, output));
        for (const { output, draft, path } of staged)
            writing(output, () => (0,external_node_fs_namespaceObject.renameSync)(draft, path));
    }
    finally {
        for (const { draft } of staged)
            if (statOf(draft))
                (0,external_node_fs_namespaceObject.rmSync)(draft);
    }
}
function refuseClashes(outputs, inputs, workspace) {
    // By inode where the file exists, so that a link or another spelling does not hide a clash.
    const identify = (name) => {
        const stats = statOf(workspace.absolute(name));
        return stats?.ino ? `${stats.dev}:${stats.ino}` : workspace.absolute(name);
    };
    const taken = new Map(inputs.map((name) => [identify(name), `the input ${name}`]));
    for (const { option, name } of outputs) {
        const stats = statOf(workspace.absolute(name));
        const clash = stats && !stats.isFile() ? 'a folder or device' : taken.get(identify(name));
        if (clash) {
            throw new InputError({ file: name }, `${option} would overwrite ${clash}.`, 'Choose another path.');
        }
        taken.set(identify(name), `the file of ${option}`);
    }
}
function writeDraft(path, output) {
    (0,external_node_fs_namespaceObject.mkdirSync)((0,external_node_path_namespaceObject.dirname)(path), { recursive: true });
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'w');
    try {
        let pending = '';
        output.produce((text) => {
            pending += text;
            if (pending.length < FLUSH_LENGTH)
                return;
            (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, pending);
            pending = '';
        });
        (0,external_node_fs_namespaceObject.writeFileSync)(descriptor, pending);
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
function writing({ option, name }, action) {
    try {
        action();
    }
    catch (error) {
        if (error instanceof InputError)
            throw error;
        throw new InputError({ file: name }, `${option} cannot be written (${messageOf(error)}).`, 'Choose a path that can be written to.');
    }
}

;// CONCATENATED MODULE: ./src/exports.ts







const SARIF_MAX_RESULTS = 25_000;
const SARIF_MAX_GZIPPED_BYTES = 10_000_000;
/** Writes the files that the options ask for. */
function writeExports(result, log) {
    const { options, reports, baselines, filters } = result;
    const { workspace } = result.repository;
    const formats = [
        ['output-json', options.outputJson, writeJson],
        ['output-xml', options.outputXml, writeXml],
        ['output-sarif', options.outputSarif, writeSarif],
    ];
    const outputs = formats.flatMap(([option, name, render]) => name === undefined ? [] : [{ option, name, produce: (write) => render(result, write) }]);
    const inputs = [...[...reports, ...baselines].map(({ name }) => name), ...filters.map(({ file }) => file)];
    writeOutputFiles(outputs, inputs, workspace);
    for (const { name } of outputs)
        log.info(`Wrote ${name}`);
    const excess = options.outputSarif && sarifExcess(workspace.absolute(options.outputSarif), result.survivors.length);
    if (excess) {
        log.warn(`GitHub code scanning will reject ${options.outputSarif ?? ''}: it ${excess}. Narrow it with a filter, baseline or scope.`);
    }
}
function sarifExcess(path, results) {
    if (results > SARIF_MAX_RESULTS) {
        return `has ${formatNumber(results)} results, over the limit of ${formatNumber(SARIF_MAX_RESULTS)}`;
    }
    const isLarge = (0,external_node_fs_namespaceObject.statSync)(path).size > SARIF_MAX_GZIPPED_BYTES &&
        (0,external_node_zlib_namespaceObject.gzipSync)((0,external_node_fs_namespaceObject.readFileSync)(path)).length > SARIF_MAX_GZIPPED_BYTES;
    return isLarge ? 'is over the limit of 10 MB when gzipped' : undefined;
}

;// CONCATENATED MODULE: ./src/filter/discover.ts


const TOOL = /(?:spot|find)[-_]?bugs/i;
const SAYS_EXCLUDE = /exclu(?:de|sion)/i;
const CONVENTIONAL_NAME = /^(?:[-_.]|(?:spot|find)[-_]?bugs|exclu(?:de|sion)s?|filters?|file)+\.xml$/i;
/** Folders that hold a module's settings, and so are not modules themselves. */
const SETTINGS_FOLDER = /^(?:\.?(?:spot|find)bugs|\.?conf(?:ig(?:s|uration)?)?|etc|gradle|src|main|res(?:ources)?|tools|build|filters|dev-support|build-?(?:config|tools|support)|(?:code-?)?quality|static-analysis|\.github|\.mvn|\.?ci)$/i;
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
/** A name such as `spotbugs-exclude.xml`, or `exclude.xml` in a folder that names the tool. */
function looksLikeExcludeFile(path) {
    const name = baseName(path);
    return (SAYS_EXCLUDE.test(name) &&
        (TOOL.test(name) || TOOL.test(baseName(folderOf(path)))) &&
        !/(?:^|\/)src\/(?:test|it)\//.test(path) &&
        !isInBuildOutput(path.replace(/^build\/(?=[^/]+$)/, '')));
}
function isConventionalExcludeFile(path) {
    return looksLikeExcludeFile(path) && CONVENTIONAL_NAME.test(baseName(path));
}
/** The files with conventional names, and those with a name too unusual to apply unasked. */
function discoverExcludeFiles(repository) {
    const pathOf = (name) => repository.pathOf(name) ?? '';
    const candidates = repository.workspace
        .filesEndingWith('.xml')
        .filter((name) => looksLikeExcludeFile(pathOf(name)));
    return {
        found: candidates.filter((name) => isConventionalExcludeFile(pathOf(name))),
        passedOver: candidates.filter((name) => !isConventionalExcludeFile(pathOf(name))),
    };
}
/** The module that a discovered file belongs to; '' for the whole repository. */
function moduleOfFilter(name, repository, reports) {
    const isModule = (folder) => reports.some((report) => moduleOfReport(report) === folder) ||
        BUILD_FILES.some((file) => statOf(repository.workspace.absolute(joinPath(folder, file))));
    let folder = folderOf(name);
    while (folder !== repository.folder && SETTINGS_FOLDER.test(baseName(folder)) && !isModule(folder)) {
        folder = folderOf(folder);
    }
    return folder === repository.folder ? '' : folder;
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

const isName = function (string) {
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
class Matcher {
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
    this.matcher = new Matcher();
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
  return isName(attrName);
}

// const startsWithXML = /^xml/i;

function validateTagName(tagname) {
  return isName(tagname) /* && !tagname.match(startsWithXML) */;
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


/** Reads a small file whole, with the lines of every element and comment. */
function readDocument(source) {
    let xml = '';
    const inOrder = [];
    const unclosed = [];
    const comments = [];
    const spanning = (text) => {
        const line = scanner.line();
        return { line, endLine: line + text.split('\n').length - 1 };
    };
    const scanner = new XmlScanner(source, {
        open(name, tag) {
            const repeated = repeatedAttribute(tag);
            if (repeated)
                throw scanner.error(`<${name}> has the attribute ${repeated} twice.`, 'Remove one.');
            const lines = spanning(tag);
            inOrder.push(lines);
            unclosed.push(lines);
            xml += tag;
        },
        close(tag) {
            const lines = unclosed.pop();
            if (lines && tag !== '')
                lines.endLine = scanner.line();
            xml += tag;
        },
        text(text) {
            if (text.trim() !== '')
                xml += text;
        },
        comment: (text) => comments.push({ text, ...spanning(text) }),
    });
    scanner.run();
    let next = 0;
    const locate = ({ name, attributes, text, children }) => {
        const { line, endLine } = inOrder[next++];
        return { name, attributes, text, line, endLine, children: children.map(locate) };
    };
    return { root: locate(parseElements(xml)[0]), comments };
}
function repeatedAttribute(tag) {
    const seen = new Set();
    for (const [, name = ''] of tag.matchAll(/\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g)) {
        if (seen.has(name))
            return name;
        seen.add(name);
    }
    return undefined;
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

;// CONCATENATED MODULE: ./src/filter/regex/syntax.ts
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
const syntax_unsupported = (construct) => new RegexError('unsupported', construct);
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

;// CONCATENATED MODULE: ./src/filter/regex/case.ts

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

;// CONCATENATED MODULE: ./src/filter/regex/lookbehind.ts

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
        throw syntax_unsupported('a lookbehind that mixes * or + with groups, alternatives or other repeats');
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

;// CONCATENATED MODULE: ./src/filter/regex/properties.ts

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
            throw syntax_unsupported(`the emoji property \\p{${name}}`);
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
    throw syntax_unsupported(`the Unicode block "${name}"`);
}

;// CONCATENATED MODULE: ./src/filter/regex/matcher.ts




/** About two seconds of backtracking for a regex in all, and an allowance for each name that it meets. */
const STARTING_STEPS = 60_000_000;
const STEPS_PER_NAME = 20_000;
const isVerticalSpace = shorthandClass('v', new Set());
/**
 * A backtracking matcher with Java's semantics. RegExp would differ on back-references, captures in loops
 * and lookbehind, has no possessive forms or scoped flags on Node 20, and cannot be stopped.
 */
class matcher_Matcher {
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

;// CONCATENATED MODULE: ./src/filter/regex/anchors.ts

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

;// CONCATENATED MODULE: ./src/filter/regex/reader.ts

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

;// CONCATENATED MODULE: ./src/filter/regex/escapes.ts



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
            throw syntax_unsupported('a character by its name (\\N)');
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

;// CONCATENATED MODULE: ./src/filter/regex/char-class.ts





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
        throw syntax_unsupported('&& with nothing after it');
    if (reader.peek() === '&' && reader.peekRaw(1) !== '&')
        throw syntax_unsupported('a lone & after &&[…]');
    return anyOf(members);
}
function takeIntersection(reader) {
    const start = reader.position;
    if (!reader.takeIf('&'))
        return false;
    if (reader.takeIf('&'))
        return true;
    if (reader.position > start + 1)
        throw syntax_unsupported('a lone & before white space in a class under (?x)');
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

;// CONCATENATED MODULE: ./src/filter/regex/parse.ts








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
                throw syntax_unsupported('canonical equivalence (?c)');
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
                    throw syntax_unsupported('a grapheme boundary (\\b{g})');
                }
                return wordBoundary(reader.flags, letter === 'b');
            case 'R':
                return { kind: 'lineBreak' };
            case 'X':
                throw syntax_unsupported('a grapheme cluster (\\X)');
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

;// CONCATENATED MODULE: ./src/filter/regex/java-regex.ts



/** A `java.util.regex` pattern that must match a whole name. Throws only RegexError. */
class JavaRegex {
    tree;
    /** Text that every match starts with. */
    prefix;
    /** Other texts that every match holds. */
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
            return (this.matcher ??= new matcher_Matcher(this.tree)).matchesWhole(name);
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
            return cached(this.verdicts, name, () => regex.matches(name));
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
function parseFilter(source, mode, module = '') {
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
    return { file, mode, module, root: document.root, rules, dropped: builder.dropped };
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

;// CONCATENATED MODULE: ./src/options.ts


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
function readOptions(reader) {
    const reports = reader.list('path');
    const excludes = reader.list('exclude-filter');
    const named = excludes.filter((entry) => entry.toLowerCase() !== 'none');
    if (named.length > 0 && named.length < excludes.length) {
        reader.reject('exclude-filter', 'either none or a list of files');
    }
    const isDefault = reports.length === 0 || reports.join() === DEFAULT_REPORTS.join();
    return {
        reports: isDefault ? DEFAULT_REPORTS : reports,
        excludeFilters: excludes.length === 0 ? 'discover' : named,
        includeFilters: reader.list('include-filter'),
        baselines: reader.list('baseline'),
        sourceRoots: reader.list('source-roots'),
        failOnViolation: reader.flag('fail-on-violation', true),
        failConfidence: reader.choice('fail-confidence', ['low', 'medium', 'high']),
        failRank: reader.integer('fail-rank', 20, 1, 20),
        maxBugs: reader.integer('max-bugs', 0, 0),
        scope: reader.choice('scope', ['all', 'changed-files', 'changed-lines']),
        ifNoReports: reader.choice('if-no-reports', ['error', 'warn', 'ignore']),
        filterProblems: reader.choice('filter-problems', ['warn', 'error']),
        unusedRules: reader.choice('unused-rules', ['summary', 'warn', 'error']),
        filterFrom: reader.choice('filter-from', ['workspace', 'base']),
        outputJson: reader.text('output-json'),
        outputXml: reader.text('output-xml'),
        outputSarif: reader.text('output-sarif'),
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

;// CONCATENATED MODULE: ./src/log.ts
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

;// CONCATENATED MODULE: ./src/xml/batches.ts



const BATCH_LENGTH = 16 * 1024;
/** Streams the root's children through the parser a few at a time, so memory does not follow file size. */
function readInBatches(source, reader, batchLength = BATCH_LENGTH) {
    const unused = new RegExp(` (?:${reader.unusedAttributes.join('|')})=["']\\w*["']`, 'g');
    let batch = '';
    let lines = [];
    let skippingFrom = Infinity;
    let keepText = false;
    const flush = () => {
        parseElements(batch).forEach((element, index) => reader.child(element, lines[index] ?? 0));
        batch = '';
        lines = [];
    };
    const add = (xml) => {
        batch += xml;
        if (batch.length > MAX_PIECE_LENGTH + batchLength) {
            throw scanner.error(`One element is over the size limit of ${MAX_PIECE_LENGTH / MIB} MiB.`);
        }
    };
    const scanner = new XmlScanner(source, {
        open(name, tag, depth) {
            reader.seen(name);
            if (depth > skippingFrom)
                return;
            if (depth === 0) {
                reader.root(parseElements(tag.replace(/\/?>$/, '/>'))[0]);
                return;
            }
            const use = reader.wanted.get(name);
            if (use === undefined) {
                skippingFrom = depth;
                return;
            }
            if (depth === 1)
                lines.push(scanner.line());
            keepText = use === 'text';
            // With one kind of quote in the tag, a match cannot lie inside another value.
            add(tag.includes('"') && tag.includes("'") ? tag : tag.replace(unused, ''));
        },
        close(tag, depth) {
            if (depth === skippingFrom)
                skippingFrom = Infinity;
            else if (depth === 0)
                flush();
            else if (depth < skippingFrom) {
                keepText = false;
                add(tag);
                if (depth === 1 && batch.length >= batchLength)
                    flush();
            }
        },
        text(text) {
            // The parser copies plain text a character at a time, but CDATA at once.
            if (keepText && skippingFrom === Infinity)
                add(`<![CDATA[${text.replaceAll(']]>', ']]&gt;')}]]>`);
        },
    });
    scanner.run();
}

;// CONCATENATED MODULE: ./src/report/pool.ts

/** A copy that does not keep its parent alive, as a V8 substring would keep a whole batch. */
function detach(text) {
    return JSON.parse(JSON.stringify(text));
}
/** One shared copy of the names and members that recur from bug to bug. */
class Pool {
    strings = new Map();
    files = new Map();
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
        const known = this.files.get(className);
        const found = known?.find((file) => file.name === name && file.hint === hint);
        if (found)
            return found;
        const file = { className: this.text(className), name: this.text(name), hint: this.text(hint) };
        this.files.set(file.className, [...(known ?? []), file]);
        return file;
    }
    /** Lines without numbers, as every field has, are alike throughout a file. */
    line(line) {
        const isBare = line.start < 0 && line.end < 0 && line.role === undefined && !line.synthetic;
        return isBare ? cached(this.unnumbered, line.file, () => line) : line;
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




const UNKNOWN_FILE = '<Unknown>';
/** These change with code elsewhere, so they are no part of a bug's identity. */
const UNSTABLE_ROLES = new Set(['INT_SYNC_PERCENT', 'INT_OCCURRENCES']);
function integer(text) {
    return text !== undefined && /^\s*[-+]?\d{1,15}\s*$/.test(text) ? Number(text) : undefined;
}
function isFixed({ attributes }) {
    return (integer(attributes.last) ?? -1) !== -1;
}
/** Reads one BugInstance of SpotBugs' own format. */
function nativeBug(element, report, index, pool) {
    const { attributes } = element;
    const type = pool.text(attributes.type ?? '');
    const priority = integer(attributes.priority);
    const bug = {
        report,
        index,
        type,
        code: pool.text(attributes.abbrev) ?? CORE_PATTERNS.get(type)?.code,
        category: pool.text(attributes.category) ?? CORE_PATTERNS.get(type)?.category,
        priority: priority === undefined ? undefined : Math.min(5, Math.max(1, priority)),
        rank: integer(attributes.rank),
        cwe: integer(attributes.cweid) || undefined,
        hash: attributes.instanceHash ? detach(attributes.instanceHash) : undefined,
        firstVersion: integer(attributes.first) ?? 0,
        shortMessage: undefined,
        messageId: undefined,
        classes: NONE,
        methods: NONE,
        fields: NONE,
        types: NONE,
        locals: NONE,
        values: NONE,
        lines: NONE,
    };
    for (const child of element.children)
        addDetail(bug, child, pool);
    return bug;
}
/** `concat` allocates exactly; `push` would reserve room for 16 more in every bug. */
function addDetail(bug, child, pool) {
    const { attributes } = child;
    switch (child.name) {
        case 'ShortMessage':
            bug.shortMessage = pool.text(child.text.trim()) || undefined;
            break;
        case 'LongMessage':
            bug.messageId = bug.report.messages.add(child.text.trim());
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
            bug.types = bug.types.concat(typeUse(child, pool));
            break;
        case 'SourceLine':
            bug.lines = bug.lines.concat(sourceLine(child, bug.classes[0]?.className ?? '', pool));
            break;
        case 'LocalVariable':
            bug.locals = bug.locals.concat(native_name(attributes.name, pool));
            break;
        case 'Int':
        case 'String':
            if (!UNSTABLE_ROLES.has(attributes.role ?? '')) {
                bug.values = bug.values.concat(native_name(attributes.value, pool));
            }
    }
}
function withMember(members, added, pool) {
    return members.length === 0 ? pool.only(added) : members.concat(added);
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
    const { classname = owner, sourcefile, sourcepath, relSourcepath, start, end, synthetic, } = element.attributes;
    const fileName = sourcefile ?? sourcepath?.replace(/.*[\\/]/, '');
    return pool.line({
        file: pool.file(classname, fileName === UNKNOWN_FILE ? undefined : fileName || undefined, relSourcepath ?? sourcepath),
        start: lineNumber(start),
        end: lineNumber(end),
        role: role(element, 'SOURCE_LINE_DEFAULT', pool),
        synthetic: synthetic === 'true',
    });
}
function lineNumber(text) {
    const line = integer(text) ?? -1;
    return line >= 0 && line < 2 ** 31 ? line : -1;
}

;// CONCATENATED MODULE: ./src/report/packed-texts.ts


const BLOCK_SIZE = 64;
const MAX_OPEN_BLOCKS = 400;
/** Many similar texts of which few are ever read, kept compressed. Messages would be a fifth of the heap. */
class PackedTexts {
    blocks = [];
    open = new Map();
    pending = [];
    /** Returns the number to read it by, once the texts are sealed. */
    add(text) {
        if (this.pending.length === BLOCK_SIZE)
            this.seal();
        return this.blocks.length * BLOCK_SIZE + this.pending.push(text) - 1;
    }
    seal() {
        // Copied, as zlib answers with a view on a larger buffer.
        this.blocks.push(new Uint8Array((0,external_node_zlib_namespaceObject.deflateRawSync)(JSON.stringify(this.pending), { level: 1 })));
        this.pending = [];
    }
    get(id) {
        if (this.open.size > MAX_OPEN_BLOCKS)
            this.open.clear();
        const unpack = (block) => JSON.parse((0,external_node_zlib_namespaceObject.inflateRawSync)(this.blocks[block]).toString());
        return cached(this.open, Math.floor(id / BLOCK_SIZE), unpack)[id % BLOCK_SIZE];
    }
}

;// CONCATENATED MODULE: ./src/report/xdocs.ts



const PRIORITIES = ['high', 'normal', 'low', 'experimental', 'ignore'];
/** Reads one BugInstance of the xdocs form, which lists bugs under `<file classname="…">`. */
function xdocsBug(element, className, report, index, pool) {
    const { priority = '', message = '', line, lineNumber: mavenLine } = element.attributes;
    const bug = nativeBug(element, report, index, pool);
    // SpotBugs' own writer, unlike Maven's, escapes the message twice and puts the bug's code before it.
    const code = line === undefined ? undefined : /^(\w+): /.exec(message)?.[1];
    const text = code === undefined ? message : unescapeXml(message.slice(code.length + 2));
    const start = lineNumber(line ?? mavenLine);
    const file = pool.file(className, undefined, undefined);
    bug.code ??= pool.text(code);
    bug.priority ??= PRIORITIES.indexOf(priority.toLowerCase().replace('medium', 'normal')) + 1 || undefined;
    bug.messageId = report.messages.add(text.trim());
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
    bug.lines = [{ file, start, end: start, role: undefined, synthetic: false }];
    return bug;
}

;// CONCATENATED MODULE: ./src/report/read.ts








const MARKUP = 'BugInstance Class Method Field Type SourceLine LocalVariable Int String file Project Errors Error FindBugsSummary';
const read_TEXT = 'ShortMessage LongMessage SrcDir Jar ErrorMessage AnalysisError MissingClass';
const UNUSED_ATTRIBUTES = 'primary isStatic startBytecode endBytecode register pc instanceOccurrenceNum instanceOccurrenceMax';
const WANTED = new Map([
    ...MARKUP.split(' ').map((name) => [name, 'markup']),
    ...read_TEXT.split(' ').map((name) => [name, 'text']),
]);
function readReport(source, log, batchLength) {
    const reader = new ReportReader(source.name, log);
    readInBatches(source, reader, batchLength);
    return reader.finish();
}
class ReportReader {
    log;
    wanted = WANTED;
    unusedAttributes = UNUSED_ATTRIBUTES.split(' ');
    report;
    pool = new Pool();
    progress;
    bugsRead = 0;
    bugsSeen = 0;
    errorCount = 0;
    firstError;
    missingClasses = 0;
    analysedNothing = false;
    constructor(name, log) {
        this.log = log;
        this.report = {
            name,
            format: 'native',
            version: undefined,
            sourceDirs: [],
            classDirs: [],
            bugs: [],
            messages: new PackedTexts(),
        };
        this.progress = progressReporter(log);
    }
    root({ attributes }) {
        this.report.version = this.pool.text(attributes.version);
        if (attributes.threshold !== undefined && attributes.sequence === undefined)
            this.report.format = 'xdocs';
    }
    seen(name) {
        if (name === 'BugInstance')
            this.bugsSeen++;
    }
    child(element, line) {
        switch (element.name) {
            case 'BugInstance':
                this.report.format = 'native';
                this.addBug(element, line);
                break;
            case 'file':
                this.report.format = 'xdocs';
                for (const bug of named(element, 'BugInstance')) {
                    this.addBug(bug, line, element.attributes.classname ?? '');
                }
                break;
            case 'Project':
                this.report.sourceDirs = texts(element, 'SrcDir');
                this.report.classDirs = texts(element, 'Jar');
                break;
            case 'Errors':
            case 'Error':
                this.addErrors(element);
                break;
            case 'FindBugsSummary':
                this.analysedNothing = element.attributes.total_classes === '0';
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
        report.bugs.push(xdocsClass === undefined
            ? nativeBug(element, report, index, pool)
            : xdocsBug(element, xdocsClass, report, index, pool));
        if (index % 500 === 499)
            this.progress(() => `Reading ${report.name}: ${plural(index + 1, 'bug')} so far`);
    }
    addErrors(element) {
        const messages = [
            ...named(element, 'Error').map((error) => texts(error, 'ErrorMessage').join(' ')),
            ...texts(element, 'AnalysisError'),
        ];
        this.errorCount += Math.max(messages.length, integer(element.attributes.errors) ?? 0);
        this.firstError ??= messages[0];
        this.missingClasses += named(element, 'MissingClass').length;
    }
    finish() {
        const { report, log } = this;
        report.messages.seal();
        const warn = (text) => log.warn(`${report.name}: ${text}`);
        if (this.errorCount > 0) {
            const first = this.firstError ? ` The first: ${text_shorten(this.firstError, 300)}` : '';
            warn(`The analysis was incomplete, so bugs may be missing: SpotBugs recorded ${plural(this.errorCount, 'error')}.${first}`);
        }
        if (this.missingClasses > 0) {
            log.info(`${report.name}: SpotBugs could not find ${plural(this.missingClasses, 'class', 'classes')} on its classpath.`);
        }
        if (this.bugsSeen > this.bugsRead) {
            warn(`Skipped ${plural(this.bugsSeen - this.bugsRead, '<BugInstance> element')} nested where SpotBugs does not read them.`);
        }
        if (this.bugsRead === 0 && this.analysedNothing) {
            warn('SpotBugs analysed no classes. Compile before the analysis runs.');
        }
        if (this.bugsRead === 0 && report.format === 'xdocs') {
            warn('This xdocs report lists no bugs, but Maven may leave it empty even when there are some. Use target/spotbugsXml.xml.');
        }
        return report;
    }
}
function named(parent, name) {
    return parent.children.filter((child) => child.name === name);
}
function texts(parent, name) {
    return named(parent, name).map((child) => detach(child.text.trim()));
}

;// CONCATENATED MODULE: ./src/workspace/globs.ts




const isGlob = (entry) => /[*?[{]/.test(entry);
/** Expands files, folders and globs. An entry that starts with `!` takes files out of those before it. */
function expand(entries, workspace, log) {
    const files = new Set();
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
        const found = filesAt(pattern, workspace, log);
        if (found.length === 0)
            unmatched.push(entry);
        for (const file of found)
            files.add(file);
    }
    return { files: [...files], unmatched };
}
/** The entries that name one file outright. */
function literalEntries(entries) {
    return entries.filter((entry) => !isGlob(entry));
}
function filesAt(pattern, workspace, log) {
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
        paths = workspace.filesEndingWith(ending).filter((path) => isUnder(path, base));
    }
    else if (statOf(workspace.absolute(base))?.isDirectory()) {
        // The user named a folder that the walk left out: outside the workspace, or behind a link.
        paths = new Tree(workspace.absolute(base), log)
            .find((name) => name.endsWith(ending))
            .map((path) => joinPath(base, path));
    }
    return paths.filter((path) => matches(base === '' ? path : path.slice(base.length + 1))).sort();
}

;// CONCATENATED MODULE: ./src/workspace/repository.ts


/** The part of the workspace that is the repository under review. */
class Repository {
    workspace;
    /** '' unless the checkout is in a subfolder. */
    folder;
    /** `slug` is `owner/name`, where known. */
    constructor(workspace, reports, slug) {
        this.workspace = workspace;
        this.folder = findCheckout(workspace, reports, slug);
    }
    /** The repository path of a workspace file, if it is in the repository. */
    pathOf(name) {
        if ((0,external_node_path_namespaceObject.isAbsolute)(name) || !isUnder(name, this.folder))
            return undefined;
        return this.folder === '' ? name : name.slice(this.folder.length + 1);
    }
    nameOf(path) {
        return joinPath(this.folder, path);
    }
    absolute(path = '') {
        return this.workspace.absolute(this.nameOf(path));
    }
    readText(path) {
        return this.workspace.readText(this.nameOf(path));
    }
}
function findCheckout(workspace, reports, slug) {
    const { checkouts } = workspace.tree;
    if (checkouts.every((folder) => folder === ''))
        return '';
    const isClone = (folder) => [
        ...workspace
            .readText(joinPath(folder, '.git/config'))
            .matchAll(/url\s*=.*[/:]([^/]+\/[^/\s]+?)(?:\.git)?\/?$/gm),
    ].some((match) => match[1]?.toLowerCase() === slug?.toLowerCase());
    const clones = checkouts.filter(isClone);
    const choices = clones.length > 0 ? clones : checkouts;
    if (choices.includes(''))
        return '';
    if (clones.length === 1)
        return clones.join('');
    const outermost = choices.filter((folder) => !choices.some((other) => isUnder(folder, other)));
    const withReports = outermost.filter((folder) => reports.some((report) => isUnder(report, folder)));
    if (withReports.length === 1)
        return withReports.join('');
    const sources = workspace.tree.find((name) => /\.(?:java|kt)$/.test(name));
    return outermost.find((folder) => sources.every((source) => isUnder(source, folder))) ?? '';
}

;// CONCATENATED MODULE: ./src/inputs.ts










/** Finds and reads every file that the options name or imply. */
function loadInputs(options, workspace, slug, log) {
    const reportNames = findReports(options, workspace, log);
    const repository = new Repository(workspace, reportNames, slug);
    const source = (name, role) => fileSource(workspace.absolute(name), name, role);
    const named = (option, entries) => findNamed(option, entries, workspace, log);
    const excludes = options.excludeFilters === 'discover'
        ? discover(repository, reportNames, log)
        : named('exclude-filter', options.excludeFilters).map((name) => ({ name, module: '' }));
    const filters = [
        ...excludes.map(({ name, module }) => parseFilter(source(name, 'filter'), 'exclude', module)),
        ...named('include-filter', options.includeFilters).map((name) => parseFilter(source(name, 'filter'), 'include')),
    ];
    for (const { mode, file, rules, module } of filters) {
        log.info(`Using the ${mode} filter ${file} (${plural(rules.length, 'rule')})${module && ` for the reports in ${module}`}`);
    }
    const baselineNames = named('baseline', options.baselines);
    for (const name of baselineNames.filter((baseline) => reportNames.includes(baseline))) {
        log.warn(`${name} is both a report and a baseline, so none of its bugs is new. Keep the baseline where path does not match it.`);
    }
    const read = (name, role) => {
        // How an old analysis went says nothing about this one.
        const report = readReport(source(name, role), role === 'report' ? log : { info: () => undefined, warn: () => undefined });
        log.info(`Read the ${role} ${name} (${plural(report.bugs.length, 'bug')})`);
        return report;
    };
    const baselines = baselineNames.map((name) => read(name, 'baseline'));
    return { repository, filters, baselines, reports: reportNames.map((name) => read(name, 'report')) };
}
function findReports({ reports, ifNoReports }, workspace, log) {
    const { files, unmatched } = expand(reports, workspace, log);
    const missing = files.length === 0 ? reports : literalEntries(unmatched);
    if (missing.length > 0) {
        const error = new InputError({}, `No report found at ${missing.join(', ')}.`, 'Run SpotBugs first (mvn compile spotbugs:spotbugs, or Gradle with the XML report on), correct path, or set if-no-reports.');
        if (ifNoReports === 'error')
            throw error;
        log[ifNoReports === 'warn' ? 'warn' : 'info'](error.message);
    }
    else if (reports !== DEFAULT_REPORTS && unmatched.length > 0 && ifNoReports !== 'ignore') {
        log.warn(`No report matches ${unmatched.join(', ')}. Correct or remove that entry of path.`);
    }
    return files;
}
function findNamed(option, entries, workspace, log) {
    const { files, unmatched } = expand(entries, workspace, log);
    if (unmatched.length === 0)
        return files;
    throw new InputError({ file: unmatched.join(', ') }, `The file that ${option} names does not exist.`, 'Give paths from the workspace, one per line, and check out the repository first.');
}
function discover(repository, reports, log) {
    const { found, passedOver } = discoverExcludeFiles(repository);
    const chosen = found.map((name) => ({ name, module: moduleOfFilter(name, repository, reports) }));
    const hasReports = ({ module }) => module === '' || reports.some((report) => isUnder(report, module));
    const skip = (name, why) => log.info(`Not using ${name}: ${why}. To use it, set exclude-filter.`);
    for (const name of passedOver)
        skip(name, 'its name is not a conventional one');
    for (const { name, module } of chosen.filter((file) => !hasReports(file))) {
        skip(name, `there is no report in ${module}`);
    }
    if (found.length === 0)
        log.info('No exclude filter found.');
    return chosen.filter(hasReports);
}

;// CONCATENATED MODULE: ./src/filter/match.ts



function evaluate(clause, subject) {
    const { bug } = subject;
    switch (clause.kind) {
        case 'and':
            return combine(clause.children, subject, false);
        case 'or':
            return combine(clause.children, subject, true);
        case 'not': {
            const verdict = clause.children[0] ? evaluate(clause.children[0], subject) : true;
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
        const verdict = evaluate(child, subject);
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

;// CONCATENATED MODULE: ./src/filter/closest-rule.ts

/** How much it says for a rule that this clause of it holds. */
const WEIGHTS = { class: 3, source: 3, method: 2, field: 2, bug: 2 };
/** The rule that comes nearest to matching a bug: the one that agrees with it most and fails it least. */
function closestRule(rules, subject) {
    let best;
    for (const rule of rules) {
        const parts = conjuncts(rule.clause);
        const failed = parts.filter((part) => evaluate(part, subject) !== true);
        const agreement = parts.reduce((sum, part) => sum + (failed.includes(part) ? 0 : weightOf(part)), 0);
        const score = failed.length === 0 ? Infinity : agreement - failed.length / 2;
        if (!best || score > best.score)
            best = { rule, failed, score };
    }
    return best;
}
function conjuncts(clause) {
    return clause.kind === 'and' ? clause.children.flatMap(conjuncts) : [clause];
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

;// CONCATENATED MODULE: ./src/filter/rule-index.ts



/** About the share of all bugs that one exact value of each facet picks out. */
const BREADTH = { class: 1, source: 2, field: 5, method: 10, pattern: 50, code: 80, category: 200 };
const REGEX_BREADTH = 15;
/** Conditions of which a bug must meet one to match the clause. Undefined when there are none to tell. */
function conditionsOf(clause) {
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
            const options = clause.children.map(conditionsOf);
            return options.every((option) => option !== undefined) ? options.flat() : undefined;
        }
        case 'and': {
            const known = clause.children.map(conditionsOf).filter((option) => option !== undefined);
            return known.sort((a, b) => breadth(a) - breadth(b))[0];
        }
        default:
            return undefined;
    }
}
function breadth(conditions) {
    return conditions.reduce((sum, { facet, value }) => sum + BREADTH[facet] * (typeof value === 'string' ? 1 : REGEX_BREADTH), 0);
}
class FacetIndex {
    all = [];
    exact = new Map();
    regexes = [];
    byValue = new Map();
    add(value, rule) {
        this.all.push(rule);
        if (typeof value === 'string')
            append(this.exact, value, rule);
        else
            this.regexes.push({ name: value, rule });
    }
    lookUp(value) {
        if (this.regexes.length === 0)
            return this.exact.get(value) ?? [];
        return cached(this.byValue, value, () => [
            ...(this.exact.get(value) ?? []),
            ...this.regexes.filter(({ name }) => name.matches(value)).map(({ rule }) => rule),
        ]);
    }
}
/** Finds the few rules that could match a bug, so that a long filter costs little more than a short one. */
class RuleIndex {
    unindexed = [];
    facets = new Map();
    constructor(rules) {
        for (const rule of rules) {
            const conditions = conditionsOf(rule.clause);
            if (!conditions)
                this.unindexed.push(rule);
            for (const { facet, value } of conditions ?? []) {
                cached(this.facets, facet, () => new FacetIndex()).add(value, rule);
            }
        }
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




const NATIVE_REPORT = 'Use the native report (target/spotbugsXml.xml in Maven).';
const GAPS = {
    rank: ['the rank', 'Use a native report from FindBugs 2.0 or any SpotBugs.'],
    confidence: ['the confidence', 'Run SpotBugs again to get a sound report.'],
    code: ['the bug code', NATIVE_REPORT],
    category: ['the category', NATIVE_REPORT],
    members: ['methods, fields, types or file names', NATIVE_REPORT],
    annotations: ['Java annotations', 'Use SpotBugs 4.8 or later.'],
};
function appliesTo(filter, report) {
    return isUnder(report.name, filter.module);
}
/** Judges bugs by a set of filters, and counts what each rule matches by itself. */
class FilterSet {
    filters;
    counts = new Map();
    undecided = new Set();
    gaps = new Map();
    indexes;
    byReport = new Map();
    constructor(filters) {
        this.filters = filters;
        this.indexes = filters.map((filter) => ({
            filter,
            index: new RuleIndex(filter.rules.filter((rule) => !rule.disabled)),
        }));
    }
    /** All that hides a bug, in file order. It must match every include file and no exclude file. */
    judge(subject) {
        const { report } = subject.bug;
        const applicable = cached(this.byReport, report, () => this.indexes.filter(({ filter }) => appliesTo(filter, report)));
        const suppressions = [];
        for (const { filter, index } of applicable) {
            const matching = [];
            let mayMatch = false;
            for (const rule of index.candidates(subject)) {
                const verdict = evaluate(rule.clause, subject);
                if (verdict === false)
                    continue;
                mayMatch = true;
                if (verdict === true) {
                    this.counts.set(rule, this.matchCount(rule) + 1);
                    matching.push(rule);
                }
                else {
                    this.undecided.add(rule);
                    cached(this.gaps, verdict, () => ({ rule, report }));
                }
            }
            if (filter.mode === 'exclude') {
                for (const rule of matching.sort((a, b) => a.line - b.line))
                    suppressions.push({ filter, rule });
            }
            else if (!mayMatch)
                suppressions.push({ filter, rule: undefined });
        }
        return suppressions;
    }
    matchCount(rule) {
        return this.counts.get(rule) ?? 0;
    }
    /** Whether some bug's report lacked what the rule needs. */
    wasUndecided(rule) {
        return this.undecided.has(rule);
    }
    warnOfGaps(log) {
        for (const [gap, { rule, report }] of this.gaps) {
            const [needs, remedy] = GAPS[gap];
            log.warn(`${rule.file}:${rule.line}: This rule needs ${needs}, which ${report.name} does not carry. ` +
                `Bugs that such rules cannot judge are kept. ${remedy}`);
        }
    }
}

;// CONCATENATED MODULE: ./src/filter/snippet.ts






const DETAILS = ['methods', 'fields', 'locals'];
/** Writes the narrowest `<Match>` that hides a bug, given all the bugs that it must not also hide. */
function snippet_snippetWriter(all) {
    let byClass;
    // For each pattern in a class, which kinds of detail any of its bugs has.
    const detailsByClass = new Map();
    return (bug) => {
        const details = cached(detailsByClass, primaryClassName(bug), (className) => {
            byClass ??= groupBy(all, (other) => primaryClassName(other.bug));
            const detailsOf = ({ bug: other }) => DETAILS.filter((key) => other[key].length > 0).map((key) => `${key} ${other.type}`);
            return new Set(byClass.get(className)?.flatMap(detailsOf));
        });
        const method = primary(bug.methods);
        const field = primary(bug.fields);
        const [local] = bug.locals;
        const without = (name, key) => details.has(`${key} ${bug.type}`) ? [`<Not>${tag(name, { name: '~.*' })}</Not>`] : [];
        const clauses = [
            tag('Bug', { pattern: bug.type }),
            tag('Class', { name: exactly(primaryClassName(bug)) }),
            ...(method
                ? [tag('Method', { name: exactly(method.name), ...signatureOf(method) })]
                : without('Method', 'methods')),
            ...(field ? [tag('Field', { name: exactly(field.name) })] : without('Field', 'fields')),
            ...(local === undefined ? without('Local', 'locals') : [tag('Local', { name: exactly(local) })]),
        ];
        return ['<Match>', ...clauses.map((clause) => `  ${clause}`), '</Match>'].join('\n');
    };
}
function tag(name, attributes) {
    return `<${tagContent(name, attributes)}/>`;
}
/** A name that would read as a regex, or that XML would not carry unchanged, becomes a regex for itself. */
function exactly(name) {
    if (!/^~|[&\p{Cc}]/u.test(name))
        return name;
    return `~${name.replace(/[^\p{L}\d_]/gu, hexEscape)}`;
}
/** Nothing when a filter cannot spell the signature, as with a space in a class name. */
function signatureOf({ signature }) {
    const types = typeNames(signature);
    const returns = types.pop() ?? '';
    const params = types.join(', ');
    const readBack = `(${parameterList(params).map(toDescriptor).join('')})${toDescriptor(returns)}`;
    return readBack === signature ? { params, returns } : {};
}

;// CONCATENATED MODULE: ./src/sources/declarations.ts



const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record', 'object']);
const isWord = (text) => /^[\p{L}_$]/u.test(text);
const newScope = (owner, isBody, inEnumConstants = false) => ({
    owner,
    isBody,
    inEnumConstants,
    inInitializer: false,
    parentheses: [],
});
/** Where a Java or Kotlin file declares its classes and fields, which bytecode does not record. */
class Declarations {
    kotlin;
    lines = new Map();
    scopes = [];
    scope;
    afterNew = false;
    closedNew = false;
    constructor(source, kotlin) {
        this.kotlin = kotlin;
        this.scope = newScope('', kotlin);
        const all = [...tokens(source)];
        all.forEach((token, at) => this.read(token, all[at - 1]?.text ?? '', all[at + 1]?.text ?? ''));
    }
    classLine(className) {
        return this.only(ownerKey(className));
    }
    fieldLine(className, name) {
        const field = name.replace(/\$delegate$/, '');
        // A Kotlin file's top-level properties belong to a class that the source does not declare.
        const owner = this.kotlin && !this.lines.has(ownerKey(className)) && !className.includes('$')
            ? ''
            : ownerKey(className);
        return this.only(`${owner}#${field}`);
    }
    only(key) {
        const lines = this.lines.get(key);
        return lines?.length === 1 ? lines[0] : undefined;
    }
    read({ text, line }, before, after) {
        const { scope } = this;
        if (text === '{')
            this.enter(before);
        else if (text === '}')
            this.scope = this.scopes.pop() ?? scope;
        else if (text === '(') {
            scope.parentheses.push(this.afterNew);
            this.afterNew = false;
        }
        else if (text === ')')
            this.closedNew = scope.parentheses.pop() ?? false;
        else if (text === 'new')
            this.afterNew = before !== ':';
        else if (text === ';') {
            scope.inInitializer = scope.inEnumConstants = this.afterNew = false;
            scope.header = undefined;
        }
        else if ((text === '=' || text === ',') && scope.parentheses.length === 0) {
            scope.inInitializer = text === '=';
        }
        else if (this.startsClass(text, before, after))
            this.openHeader(text, before, after, line);
        else if (this.kotlin && /^(?:fun|val|var|init)$/.test(text) && scope.parentheses.length === 0) {
            scope.header = undefined;
        }
        else if (isWord(text) && this.declaresField(before, after)) {
            append(this.lines, `${scope.header?.owner ?? scope.owner}#${text}`, line);
        }
    }
    startsClass(text, before, after) {
        if (!CLASS_KEYWORDS.has(text) || before === '.' || before === ':' || after === 'class')
            return false;
        return text === 'object' ? this.kotlin : isWord(after) && !(text === 'record' && this.kotlin);
    }
    openHeader(keyword, before, after, line) {
        const { scope } = this;
        // A companion object's properties are static fields of the class around it.
        const owner = before === 'companion' ? scope.owner : `${scope.owner}$${isWord(after) ? after : ''}`;
        scope.header = { owner, keyword: before === 'enum' ? before : keyword };
        if (before !== 'companion')
            append(this.lines, owner, line);
    }
    enter(before) {
        const { scope } = this;
        const header = scope.parentheses.length === 0 || scope.header?.owner.endsWith('$') ? scope.header : undefined;
        this.scopes.push(scope);
        this.afterNew = false;
        if (header) {
            scope.header = undefined;
            this.scope = newScope(header.owner, true, header.keyword === 'enum');
        }
        else {
            const isAnonymous = (before === ')' && this.closedNew) || scope.inEnumConstants;
            this.scope = newScope(isAnonymous ? `${scope.owner}$` : scope.owner, isAnonymous);
        }
    }
    declaresField(before, after) {
        const { header, parentheses, isBody, inEnumConstants, inInitializer } = this.scope;
        const inHeader = header !== undefined && parentheses.length === 1;
        const inBody = header === undefined && parentheses.length === 0 && isBody;
        if (inBody && inEnumConstants)
            return before !== '@' && /^[(,;{}]$/.test(after);
        if (this.kotlin)
            return (inHeader || inBody) && (before === 'val' || before === 'var');
        const followsType = isWord(before) || /^[>\],]$/.test(before);
        return (followsType && (inHeader ? /^[,)]$/.test(after) : inBody && !inInitializer && /^[=;,[]$/.test(after)));
    }
}
/** The compiler numbers anonymous and local classes; the source does not. */
function ownerKey(className) {
    return `$${simpleName(className)}`.replace(/\$\d+/g, '$');
}

;// CONCATENATED MODULE: ./src/sources/lines.ts





/** Chooses the one line on which to mark a bug. GitHub shows a range at its end, so it is always the first. */
class LineFinder {
    repository;
    lengths = new Map();
    declarations = new Map();
    constructor(repository) {
        this.repository = repository;
    }
    lineOf(bug, path) {
        const { className } = sourceFileOf(bug);
        return (this.ownLineOf(bug, path) ??
            this.startOf(primary(bug.classes)?.source, bug, path) ??
            this.declarationsIn(path).classLine(className) ??
            this.declarationsIn(path).classLine(className.replace(/\$.*/, '')) ??
            1);
    }
    /** Undefined when only the class around the bug can be shown. */
    ownLineOf(bug, path) {
        const main = primaryLine(bug);
        // A line of its own that SpotBugs passes over, for lack of an end, still says more than the method.
        const own = bug.lines.filter(({ synthetic }) => !synthetic);
        for (const line of [
            own.find((candidate) => candidate === main),
            ...own,
            main,
            primary(bug.methods)?.source,
        ]) {
            const start = this.startOf(line, bug, path);
            if (start !== undefined)
                return start;
        }
        const field = primary(bug.fields) ?? fieldInMessage(bug);
        const declared = field && this.declarationsIn(path).fieldLine(field.className, field.name);
        return declared ?? (field ? undefined : this.startOf(bug.lines[0], bug, path));
    }
    startOf(line, bug, path) {
        if (!line || line.start < 1)
            return undefined;
        const { name } = sourceFileOf(bug);
        if ((line.file.name ?? name) !== name)
            return undefined;
        // Kotlin numbers inlined code past the end of the file.
        return path.endsWith('.kt') && line.start > this.lengthOf(path) && this.holdsMethod(bug, path)
            ? undefined
            : line.start;
    }
    holdsMethod(bug, path) {
        const start = (primary(bug.methods) ?? primary(bug.classes))?.source?.start ?? -1;
        return start <= this.lengthOf(path);
    }
    lengthOf(path) {
        return cached(this.lengths, path, () => lineCount(this.repository.readText(path)));
    }
    declarationsIn(path) {
        return cached(this.declarations, path, () => new Declarations(this.repository.readText(path), /\.kts?$/.test(path)));
    }
}
/** xdocs names a field only in the message, as `a.B.field`. */
function fieldInMessage(bug) {
    const className = bug.classes[0]?.className;
    if (bug.report.format !== 'xdocs' || className === undefined)
        return undefined;
    const name = /^[\p{L}\d_$]+(?![\p{L}\d_$(])/u.exec(longMessage(bug)?.split(`${className}.`)[1] ?? '')?.[0];
    return name === undefined ? undefined : { className, name };
}

;// CONCATENATED MODULE: ./src/render/explanation.ts








/** For each bug in a file or on one of its lines: which rule hid it, or which came closest and why it failed. */
function explainBugs(result, name, line) {
    const { findings, filters, repository } = result;
    const snippetOf = snippet_snippetWriter(findings);
    const lineFinder = new LineFinder(repository);
    const isInFile = (finding) => finding.path === undefined
        ? endsWithPath(name, bestPath(finding)) || endsWithPath(bestPath(finding), name)
        : endsWithPath(repository.nameOf(finding.path), name);
    const there = findings
        .filter(isInFile)
        .map((finding) => ({
        ...finding,
        line: finding.path === undefined ? undefined : lineFinder.lineOf(finding.bug, finding.path),
    }))
        .filter((finding) => line === undefined ||
        bestLine(finding) === line ||
        finding.bug.lines.some(({ start }) => start === line))
        .sort((a, b) => (bestLine(a) ?? 0) - (bestLine(b) ?? 0));
    return there.flatMap((finding) => {
        const { bug, suppression, status } = finding;
        let details;
        if (suppression?.rule) {
            const { file, line: ruleLine, reason } = suppression.rule;
            details = [`Hidden by ${file}:${ruleLine}${reason === undefined ? '' : ` (${reason})`}`];
        }
        else if (suppression) {
            details = [
                `Hidden because no rule of the include filter ${suppression.filter.file} matches it.`,
                ...nearMiss(suppression.filter.rules, finding),
            ];
        }
        else {
            const rules = filters
                .filter((filter) => filter.mode === 'exclude' && appliesTo(filter, bug.report))
                .flatMap((filter) => filter.rules);
            details = [
                'No rule hides it.',
                ...nearMiss(rules, finding),
                'To hide it:',
                ...snippetOf(bug)
                    .split('\n')
                    .map((text) => `  ${text}`),
            ];
        }
        const head = `${locationOf(finding, (path) => repository.nameOf(path))}: ${bug.type} (${status}): ${describe_messageOfBug(bug)}`;
        return [head, ...details.map((detail) => `  ${detail}`), ''];
    });
}
function nearMiss(rules, finding) {
    const miss = closestRule(rules, finding);
    if (!miss)
        return [];
    const { rule, failed } = miss;
    return [
        `Closest rule: ${rule.file}:${rule.line}${rule.disabled ? ', which is disabled' : ''}`,
        ...failed.map((clause) => `  line ${clause.element.line}: ${text_shorten(written(clause), 200)} fails: ${actualValue(clause, finding)}`),
    ];
}
function written(clause) {
    const { name, attributes } = clause.element;
    const tag = tagContent(name, attributes);
    return 'children' in clause ? `<${tag}>${clause.children.map(written).join('')}</${name}>` : `<${tag}/>`;
}

;// CONCATENATED MODULE: ./src/render/plain.ts
/**
 * One line that is only text to a terminal and to the Actions runner: no escape sequences, and neither form of
 * workflow command (`::name` at the start of a line, `##[name]` anywhere).
 */
function plainLine(text) {
    return text
        .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, ' ')
        .replaceAll('##[', '## [')
        .replace(/^(\s*)::/, '$1: :');
}

;// CONCATENATED MODULE: ./src/render/annotations.ts




const annotations_LEVELS = (/* unused pure expression or super */ null && (['failure', 'warning', 'notice']));
const MAX_TITLE = 255;
/** Leaves room for the facts within a workflow command's 4,096 characters. */
const MAX_MESSAGE = 2500;
const MAX_LISTED_BUGS = 20;
/** GitHub takes 64 KB of details, and a UTF-16 unit is at most three bytes. */
const MAX_SNIPPET = 20_000;
/** The first `limit` annotations, worst first, and how many there are in all. */
function annotationsOf(result, limit) {
    const { gate, remarks, survivors } = result;
    const snippetOf = snippetWriter(result.findings);
    const forRemark = (remark, level) => ({
        ...remark.shownAt,
        level,
        title: remark.title,
        message: [shorten(remark.message, MAX_MESSAGE), ...listBugs(remark.findings)].join('\n'),
        snippet: undefined,
    });
    const forBug = ({ bug, shownAt, keptBecause }, level) => {
        const snippet = snippetOf(bug);
        return {
            ...shownAt,
            level,
            title: shorten(`${bug.type}: ${headlineOf(bug)}`.replace(/\s+/g, ' '), MAX_TITLE),
            message: [
                shorten(messageOfBug(bug), MAX_MESSAGE),
                '',
                shorten([bug.type, ...factsOf(bug)].join(' · '), 400),
                shorten(helpUrl(bug), 400),
                ...(keptBecause === undefined ? [] : [`In scope because ${keptBecause}.`]),
            ].join('\n'),
            snippet: snippet.length <= MAX_SNIPPET ? snippet : undefined,
        };
    };
    const annotations = [];
    let available = 0;
    const add = (items, level, levelOfItem, write) => {
        for (const item of items) {
            if (item.shownAt && levelOfItem(item, gate) === level && available++ < limit) {
                annotations.push({ level, write: () => write(item, level) });
            }
        }
    };
    for (const level of annotations_LEVELS) {
        add(remarks, level, remarkLevel, forRemark);
        add(survivors, level, levelOf, forBug);
    }
    return { annotations, available };
}
function listBugs(findings) {
    const lines = findings
        .slice(0, MAX_LISTED_BUGS)
        .map((finding) => text_shorten(`- ${finding.bug.type} at ${locationOf(finding)}`, 500));
    const rest = findings.length - lines.length;
    return rest > 0 ? [...lines, `- and ${formatNumber(rest)} more`] : lines;
}

;// CONCATENATED MODULE: ./src/render/terminal.ts





const COLOURS = { failure: 31, warning: 33, notice: 36, neutral: 33, success: 32, bold: 1 };
const LABELS = { failure: 'error', warning: 'warning', notice: 'note' };
const inColour = (style, text) => `\x1b[${COLOURS[style]}m${text}\x1b[0m`;
const noColour = (_style, text) => text;
/** The remarks on filters, then the surviving bugs, worst first. */
function* diagnosticsOf({ remarks, survivors, gate, repository }) {
    for (const remark of remarks) {
        const { file, line, message, kind, findings } = remark;
        yield {
            location: `${file}:${line}`,
            level: verdict_remarkLevel(remark, gate),
            message: `${message} [${kind}]`,
            details: listBugs(findings),
        };
    }
    for (const finding of survivors) {
        const { bug, unplaced } = finding;
        yield {
            location: locationOf(finding, (path) => repository.nameOf(path)),
            level: verdict_levelOf(finding, gate),
            message: `${describe_messageOfBug(bug)} [${[bug.type, ...describe_factsOf(bug)].join(', ')}]${unplaced === undefined ? '' : ` (${unplaced})`}`,
        };
    }
}
function compilerStyle({ location, level, message, details = [] }, paint) {
    const head = `${paint('bold', `${plainLine(location)}:`)} ${paint(level, `${LABELS[level]}:`)} ${plainLine(message)}`;
    return [head, ...details.map((detail) => `    ${plainLine(detail)}`)].join('\n');
}
function closingLines(result, paint) {
    const { audit, counts, gate, options } = result;
    const unused = options.unusedRules === 'summary' ? audit.dead : [];
    const places = unused.slice(0, 10).map(({ file, line }) => `${file}:${line}`);
    return [
        ...audit.preApplied.map(({ file }) => plainLine(preAppliedAdvice(file))),
        ...(unused.length > 0
            ? [
                plainLine(`${plural(unused.length, 'unused rule')}: ${places.join(', ')}${unused.length > places.length ? ', …' : ''}`),
            ]
            : []),
        ...(counts.fixed > 0 ? [`${plural(counts.fixed, 'baseline bug')} fixed.`] : []),
        paint(gate.conclusion, verdictLine(result)),
        reasonForVerdict(result),
    ];
}

;// CONCATENATED MODULE: ./src/filter/audit.ts



function auditFilters(set, reports, workspace) {
    const audit = { uses: [], unused: [], preApplied: [], dead: [] };
    for (const filter of set.filters) {
        for (const rule of filter.rules)
            audit.uses.push({ filter, rule, matches: set.matchCount(rule) });
        const own = reports.filter((report) => appliesTo(filter, report));
        if (own.length === 0)
            continue;
        const enabled = filter.rules.filter((rule) => !rule.disabled);
        const unused = enabled.filter((rule) => set.matchCount(rule) === 0 && !set.wasUndecided(rule));
        audit.unused = audit.unused.concat(unused);
        const matching = enabled.filter((rule) => set.matchCount(rule) > 0);
        const isIdle = matching.length === 0 && (unused.length > 1 || own.every(({ bugs }) => bugs.length === 0));
        // A build that does not know its sources lets through what a rule on full paths hides here.
        const isAppliedByBuild = () => matching.every(({ clause }) => usesSource(clause)) && isNamedByBuild(filter, own, workspace);
        if (filter.mode === 'exclude' && unused.length > 0 && (isIdle || isAppliedByBuild())) {
            audit.preApplied.push(filter);
        }
        else
            audit.dead = audit.dead.concat(unused);
    }
    return audit;
}
function usesSource(clause) {
    return 'children' in clause ? clause.children.some(usesSource) : clause.kind === 'source';
}
function isNamedByBuild(filter, reports, workspace) {
    return workspace.tree
        .find((name) => BUILD_FILES.includes(name))
        .filter((buildFile) => reports.some(({ name }) => isUnder(name, folderOf(buildFile))))
        .some((buildFile) => workspace.readText(buildFile).includes(baseName(filter.file)));
}

;// CONCATENATED MODULE: ./src/filter/lint/logic.ts


const MAX_WAYS = 256;
/** Notes on how a rule's clauses combine. */
function* logicNotes(rule, mode) {
    const note = combinationNote(rule);
    if (note)
        yield note;
    const ranks = literalsOf(rule, false).filter(({ leaf }) => leaf.kind === 'rank');
    // With a negated Rank beside it, the author picked a band on purpose.
    if (ranks.some(({ negated }) => negated))
        return;
    for (const { leaf } of ranks) {
        if (leaf.kind !== 'rank' || leaf.value > 20 || (mode === 'exclude' && leaf.value > 1))
            continue;
        const message = mode === 'include'
            ? `<Rank> matches ${leaf.value} or greater, so this includes the least scary bugs. To include ranks up to ${leaf.value}, write <Not><Rank value="${leaf.value + 1}"/></Not>.`
            : `<Rank> matches ${leaf.value} or greater, which is every bug. Give the scariest rank to hide, from 2 to 20.`;
        yield { line: leaf.element.line, kind: 'rank-direction', message };
    }
}
function literalsOf(clause, negated) {
    if (!('children' in clause))
        return [{ leaf: clause, negated }];
    if (clause.kind !== 'not')
        return clause.children.flatMap((child) => literalsOf(child, negated));
    return clause.children.slice(0, 1).flatMap((child) => literalsOf(child, !negated));
}
/** The innermost `And` that can never hold, or `Or` that always does. */
function combinationNote(clause) {
    if (!('children' in clause))
        return undefined;
    for (const child of clause.children) {
        const note = combinationNote(child);
        if (note)
            return note;
    }
    if (clause.kind === 'not' || clause.children.length < 2)
        return undefined;
    const conflicts = waysToHold(clause, clause.kind === 'or')?.map(findConflict) ?? [];
    const [first] = conflicts;
    if (!first || conflicts.includes(undefined))
        return undefined;
    const [a = '', b = ''] = first.map(({ leaf: { element } }) => `<${element.name}> on line ${element.line}`);
    const { name, line } = clause.element;
    return clause.kind === 'and'
        ? {
            line,
            kind: 'contradiction',
            message: `This <${name}> never matches: no bug fits both ${a} and ${b}. If either may hold, wrap them in <Or>.`,
        }
        : {
            line,
            kind: 'always-true',
            message: `This <Or> matches every bug, because of ${a} and ${b}. For "neither", write <Not><Or>…</Or></Not>.`,
        };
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

;// CONCATENATED MODULE: ./src/filter/lint/structure.ts



/** People document rules under such names, and mean SpotBugs to ignore them. */
const DOCUMENTATION = /^(?:comments?|notes?|reason|why|description|desc|justification|rationale|id|author|since|issue|ticket|url|link|(?:short|long)?message)$/i;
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
/** Notes on the XML itself: what SpotBugs skips, and what that leaves of a rule. */
function* structureNotes(filter) {
    const { root, mode, rules } = filter;
    if (mode === 'include' && rules.every((rule) => rule.disabled)) {
        yield {
            line: root.line,
            kind: 'empty-clause',
            message: 'This include filter has no rules, so it hides every bug. Add a rule, or stop using the file.',
        };
    }
    for (const child of root.children) {
        if (child.attributes.disabled !== 'true')
            yield* elementNotes(child, root);
    }
    yield* looseClauseNotes(root);
    yield* droppedNotes(filter);
}
function* elementNotes(element, parent) {
    const { name, line, children, text } = element;
    if (!KNOWN_ATTRIBUTES.has(name)) {
        if (!isDocumentation(element))
            yield unknownElement(element, parent);
        return;
    }
    yield* attributeNotes(element, parent);
    const isCompound = COMPOUND_KINDS.has(name);
    if (isCompound ? /\w=["']|\/>/.test(text) : /\w/.test(text)) {
        const fix = isCompound
            ? 'A < may be missing.'
            : 'Put the value in an attribute, or make the text a comment.';
        yield {
            line,
            kind: 'ignored-content',
            message: `SpotBugs ignores the text "${text_shorten(text.trim(), 60)}" in <${name}>. ${fix}`,
        };
    }
    const content = children.filter((child) => !isDocumentation(child));
    if (!isCompound) {
        for (const child of content) {
            yield {
                line: child.line,
                kind: 'ignored-content',
                message: `SpotBugs ignores <${child.name}> inside <${name}>, so it does not narrow the rule. Put the two side by side in a <Match>.`,
            };
        }
        return;
    }
    if (content.length === 0 &&
        !Object.keys(element.attributes).some((key) => key !== 'disabled' && !isHarmless(key))) {
        const effect = COMPOUND_KINDS.get(name) === 'and' ? 'matches every bug' : 'never matches';
        yield {
            line,
            kind: 'empty-clause',
            message: `An empty <${name}> ${effect}. Put its clauses inside it, or remove it.`,
        };
    }
    const extra = name === 'Not' ? content.filter((child) => KNOWN_ATTRIBUTES.has(child.name))[1] : undefined;
    if (extra) {
        yield {
            line: extra.line,
            kind: 'not-extra-children',
            message: `<Not> inverts only its first child, so SpotBugs ignores this <${extra.name}> and any after it. Wrap the children in <Or> or <And>.`,
        };
    }
    for (const child of content)
        yield* elementNotes(child, element);
}
function isDocumentation({ name, children }) {
    return DOCUMENTATION.test(name) && children.length === 0;
}
function isHarmless(attribute) {
    return DOCUMENTATION.test(attribute) || attribute === 'xmlns' || attribute.includes(':');
}
function unknownElement({ name, line }, parent) {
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
        kind: 'unknown-element',
        message: `SpotBugs ignores the unknown element <${name}>, so ${effect}. ${fix}`,
    };
}
function* attributeNotes({ name, line, attributes }, parent) {
    const known = KNOWN_ATTRIBUTES.get(name) ?? [];
    const ignored = (message) => ({ line, kind: 'ignored-content', message });
    for (const key of Object.keys(attributes)) {
        if (known.includes(key) || key === 'disabled' || isHarmless(key))
            continue;
        const guess = ATTRIBUTE_SYNONYMS[`${name} ${key.toLowerCase()}`] ?? closestWord(key, [...known, 'disabled']);
        const fix = guess ? `Did you mean ${guess}?` : `<${name}> takes ${known.join(', ') || 'none'}.`;
        yield {
            line,
            kind: 'unknown-attribute',
            message: `SpotBugs ignores the unknown attribute ${key} of <${name}>. ${fix}`,
        };
    }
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
}
function* looseClauseNotes({ children }) {
    for (const [index, { name, line }] of children.entries()) {
        if ((name === 'Method' || name === 'Field') && children[index - 1]?.name === 'Class') {
            yield {
                line,
                kind: 'loose-clause',
                message: `Outside a <Match>, this <${name}> and the <Class> before it are separate rules, and each matches by itself. Put them in one <Match>.`,
            };
        }
    }
}
function* droppedNotes({ dropped }) {
    for (const [earlier, group] of groupBy(dropped, ({ repeats }) => repeats)) {
        const { name, line, attributes } = earlier.element;
        if ('children' in earlier) {
            yield {
                line,
                kind: 'dropped-clause',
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
                kind: 'dropped-clause',
                message: `SpotBugs takes this <${name}> for a repeat of the one on line ${line}, and does not load it. Wrap it in <And>.`,
            };
        }
    }
}

;// CONCATENATED MODULE: ./src/filter/lint/note.ts
const NOTE_KINDS = (/* unused pure expression or super */ null && ([
    'unknown-element',
    'unknown-attribute',
    'ignored-content',
    'empty-clause',
    'dropped-clause',
    'loose-clause',
    'not-extra-children',
    'bug-attributes-ored',
    'rank-direction',
    'unknown-role',
    'always-true',
    'contradiction',
    'out-of-range',
    'impossible-name',
    'suspect-regex',
    'unknown-bug',
]));
/** The first message whose condition holds. */
function firstOf(...cases) {
    return cases.find(([holds]) => holds)?.[1];
}

;// CONCATENATED MODULE: ./src/filter/lint/bug-names.ts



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
function* bugNotes(clause) {
    const { line, name } = clause.element;
    const lists = { pattern: clause.patterns, code: clause.codes, category: clause.categories };
    const used = ['pattern', 'code', 'category'].filter((facet) => [...lists[facet]].some((value) => value !== ''));
    const hasUnknownAttribute = Object.keys(clause.element.attributes).some((key) => !(key in lists) && name === 'Bug');
    if (used.length === 0 && !hasUnknownAttribute) {
        yield {
            line,
            kind: 'empty-clause',
            message: `This <${name}> names no pattern, code or category, so it never matches. Name one, or remove it.`,
        };
    }
    for (const facet of used) {
        for (const value of lists[facet]) {
            const mistake = value === '' || KNOWN[facet].has(value) ? undefined : nameMistake(value, facet);
            if (mistake) {
                yield { line, kind: 'unknown-bug', message: `No bug has the ${facet} "${value}". ${mistake}` };
            }
        }
    }
    const wider = widerFacet(clause);
    if (wider) {
        yield {
            line,
            kind: 'bug-attributes-ored',
            message: `The attributes of <Bug> are ORed, so this matches every bug of the ${wider}, not just the pattern. Keep pattern alone.`,
        };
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
/** Plugins add names of their own, so one that is merely unknown is no mistake. */
function nameMistake(value, facet) {
    const rightFacet = ['pattern', 'category', 'code'].find((other) => KNOWN[other].has(value));
    const guess = bug_names_nearMiss(value, facet);
    return firstOf([rightFacet !== undefined, `It is a ${rightFacet ?? ''}: write ${rightFacet ?? ''}="${value}".`], [
        /^~|[*?^$\\[(+]/.test(value),
        `<Bug> takes no regex or wildcard: list whole names, separated by commas${facet === 'pattern' ? ', or use code' : ''}.`,
    ], [guess !== undefined, `Did you mean ${guess ?? ''}?`], [/\S[\s|;]+\S/.test(value), 'Separate names with commas.'], [/[^\w.-]/.test(value), 'Names have only letters, digits and underscores.'], [
        facet === 'code' && /^[A-Z\d]+(?:_[A-Z\d]+){2,}$/.test(value),
        `It looks like a pattern: write pattern="${value}".`,
    ], [facet !== 'code' && !/[A-Z]/.test(value), `Names are case-sensitive: write ${value.toUpperCase()}.`]);
}
function bug_names_nearMiss(value, facet) {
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

;// CONCATENATED MODULE: ./src/filter/lint/names.ts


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

;// CONCATENATED MODULE: ./src/filter/lint/reach.ts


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
        const known = cached(rounds, body, () => []);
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

;// CONCATENATED MODULE: ./src/filter/lint/regexes.ts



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

;// CONCATENATED MODULE: ./src/filter/lint/types.ts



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

;// CONCATENATED MODULE: ./src/filter/lint/values.ts






/** Notes on the values in a clause that no bug has, or that mean something else to SpotBugs. */
function* valueNotes(clause, enclosingClass, isAboutNaming = false) {
    if ('children' in clause) {
        const named = clause.kind === 'and' ? clause.children.find((child) => child.kind === 'class') : undefined;
        const className = named?.kind === 'class' && !named.name.regex ? named.name.spec : enclosingClass;
        // A rule on naming conventions is there for the very names that look like mistakes.
        const namesMayBeOdd = clause.kind === 'and' && clause.children.some(namesNamingBug);
        for (const child of clause.children)
            yield* valueNotes(child, className, namesMayBeOdd);
        return;
    }
    const { line } = clause.element;
    if (clause.kind === 'bug')
        yield* bugNotes(clause);
    else if ('value' in clause) {
        const message = rangeMistake(clause);
        if (message)
            yield { line, kind: 'out-of-range', message };
    }
    else {
        const isLegalName = /^[\w$]+(?:\.[\w$]+)*$/.test(clause.name.spec);
        if (!isAboutNaming || !isLegalName)
            yield* nameNotes(clause, enclosingClass);
        for (const message of signatureMistakes(clause.element, enclosingClass)) {
            yield { line, kind: 'impossible-name', message };
        }
        const message = roleMistake(clause);
        if (message)
            yield { line, kind: 'unknown-role', message };
    }
}
function namesNamingBug(clause) {
    return (clause.kind === 'bug' &&
        (clause.codes.has('Nm') || [...clause.patterns].some((pattern) => pattern.startsWith('NM_'))));
}
function* nameNotes(clause, enclosingClass) {
    const { name: tag, line, attributes } = clause.element;
    const isPackage = tag === 'Package';
    const written = isPackage ? (attributes.name ?? '') : clause.name.spec;
    const isRegex = written.startsWith('~');
    const mistake = isRegex && clause.name.regex
        ? regexMistake(clause.name.regex, written.slice(1), isPackage ? 'package' : clause.kind)
        : isPackage
            ? packageMistake(written)
            : plainMistake(clause.kind, written, enclosingClass);
    if (mistake) {
        yield {
            line,
            kind: isRegex ? 'suspect-regex' : 'impossible-name',
            message: `"${written}" in <${tag}> ${mistake}`,
        };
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

;// CONCATENATED MODULE: ./src/filter/lint/lint.ts



/** Finds what SpotBugs accepts in a filter but reads otherwise than its author meant. */
function lintFilter(filter) {
    // A rule that SpotBugs drops comes back once the cause is mended, so its mistakes are told too.
    const clauses = [
        ...filter.rules.filter((rule) => !rule.disabled).map((rule) => rule.clause),
        ...filter.dropped
            .map(({ clause }) => clause)
            .filter((clause) => 'children' in clause && clause.element.attributes.disabled !== 'true'),
    ];
    const notes = [
        ...structureNotes(filter),
        ...clauses.flatMap((clause) => [...valueNotes(clause), ...logicNotes(clause, filter.mode)]),
    ];
    return notes.sort((a, b) => a.line - b.line).map((note) => ({ ...note, file: filter.file }));
}

;// CONCATENATED MODULE: ./src/result.ts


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

;// CONCATENATED MODULE: ./src/triage/base-filters.ts




/** The filters as the base branch has them. Undefined when there is no base, or no need to compare. */
async function loadBaseFilters(inputs, options, change, log) {
    const gatesByBase = options.filterFrom === 'base';
    if (!change.readBase) {
        if (gatesByBase) {
            log.info('There is no base branch to take filters from, so those in the workspace apply.');
        }
        return undefined;
    }
    if (inputs.filters.length === 0 && !gatesByBase)
        return undefined;
    try {
        return await fetchFilters(inputs, options, change, change.readBase);
    }
    catch (error) {
        const cause = `The base branch's filters could not be read: ${messageOf(error).replace(/\.$/, '')}.`;
        if (gatesByBase) {
            throw new InputError({}, cause, 'filter-from: base needs them; check the "contents: read" permission and run again.');
        }
        log.warn(`${cause} Changes to them were not reviewed, and newly-suppressed is 0.`);
        return undefined;
    }
}
async function fetchFilters({ filters, repository, reports }, options, change, readBase) {
    const gatesByBase = options.filterFrom === 'base';
    const discovering = options.excludeFilters === 'discover';
    const diff = await change.diff();
    const reportNames = reports.map(({ name }) => name);
    const atBase = async (path, mode, module) => {
        const bytes = await readBase(path);
        return bytes ? [parseFilter(bufferSource(bytes, repository.nameOf(path), 'filter'), mode, module)] : [];
    };
    const found = [];
    for (const filter of filters) {
        const path = repository.pathOf(filter.file);
        const changed = path === undefined ? undefined : diff.files.get(path);
        if (path === undefined || !(changed || gatesByBase || diff.incomplete)) {
            found.push(filter);
        }
        else if (discovering && filter.mode === 'exclude' && changed?.previousPath !== undefined) {
            // Where a discovered file lies decides what it applies to, so a moved one is found by its old name below.
            continue;
        }
        else {
            found.push(...(await atBase(changed?.previousPath ?? path, filter.mode, filter.module)));
        }
    }
    for (const [path, { removed, previousPath }] of discovering ? diff.files : []) {
        const gone = removed ? path : previousPath;
        if (gone === undefined || !isConventionalExcludeFile(gone))
            continue;
        found.push(...(await atBase(gone, 'exclude', moduleOfFilter(repository.nameOf(gone), repository, reportNames))));
    }
    const isUnchanged = found.length === filters.length && found.every((filter, index) => filter === filters[index]);
    return isUnchanged ? undefined : found;
}

;// CONCATENATED MODULE: ./src/triage/nearest.ts
const MAX_TABLE_CELLS = 50_000_000;
/**
 * Pairs each item of the shorter list with one of the longer, keeping their order, at the least total distance.
 * Edits move code but seldom reorder it, so this holds up where picking the nearest one by one would not.
 */
function pairNearest(left, right, distance) {
    if (left.length > right.length)
        return pairNearest(right, left, distance).map(([b, a]) => [a, b]);
    // Item i pairs with item i + skip, where skip never falls from one item to the next.
    const skips = right.length - left.length + 1;
    const pair = (index, skip) => [left[index], right[index + skip]];
    if (skips === 1 || left.length * skips > MAX_TABLE_CELLS)
        return left.map((_item, index) => pair(index, 0));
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

;// CONCATENATED MODULE: ./src/triage/baseline.ts




/** From the surest sign of being the same bug to the roughest, which only xdocs has to rely on. */
const PASSES = [
    { key: ({ type, hash }) => hash && `${type} ${hash}` },
    { key: identity, needs: ({ hash }) => hash === undefined },
    { key: roughIdentity, needs: ({ report }) => report.format === 'xdocs' },
];
/** Lets each entry cover one bug, and returns the entries that cover none: the fixed ones. */
function applyBaseline(findings, entries) {
    if (entries.length === 0)
        return [];
    const openEntries = new Set(entries);
    // A suppressed bug still occurs, so it takes its entry too.
    const openFindings = new Set(findings);
    const match = (left, right, key) => {
        if (left.length === 0 || right.length === 0)
            return;
        const candidates = groupBy(right, key);
        for (const [value, group] of groupBy(left, key)) {
            if (value === undefined)
                continue;
            for (const [entry, finding] of pairNearest(inLineOrder(group), inLineOrder(candidates.get(value) ?? []), distance)) {
                openEntries.delete(entry);
                openFindings.delete(finding);
                if (finding.status === 'surviving')
                    finding.status = 'baselined';
            }
        }
    };
    for (const pass of PASSES) {
        const needed = ({ bug }) => pass.needs?.(bug) ?? true;
        const anywhere = ({ bug }) => pass.key(bug);
        // Two modules can hold the same class, so an entry first looks in its own file.
        const inSameFile = (finding) => {
            const key = finding.path && anywhere(finding);
            return key && `${finding.path ?? ''}\n${key}`;
        };
        for (const key of [inSameFile, anywhere]) {
            match([...openEntries].filter(needed), [...openFindings], key);
            if (pass.needs)
                match([...openEntries], [...openFindings].filter(needed), key);
        }
    }
    return [...openEntries];
}
const lineOf = ({ bug }) => primaryStartLine(bug) ?? 0;
function inLineOrder(findings) {
    return findings.sort((a, b) => lineOf(a) - lineOf(b));
}
/** Measured from the start of the method where both have one, so that code added above makes no difference. */
function distance(a, b) {
    const [startA = -1, startB = -1] = [a, b].map(({ bug }) => primary(bug.methods)?.source?.start);
    const apart = lineOf(a) - lineOf(b);
    const moved = startA > 0 && startB > 0 ? startA - startB : 0;
    return Math.abs(apart - moved) + Math.abs(apart) / 1e6;
}

;// CONCATENATED MODULE: ./src/triage/duplicates.ts




/** Counts the same bug at the same place in several reports once. Within one report nothing is merged. */
function withoutDuplicates(findings) {
    if (isOneReport(findings))
        return findings;
    // Most classes are in one report only, and need no closer look.
    const shared = [...groupBy(findings, ({ bug }) => primaryClassName(bug)).values()].filter((group) => !isOneReport(group));
    const duplicates = new Set(shared.flatMap((group) => [...groupBy(group, placeKey).values()].flatMap(duplicatesAmong)));
    return findings.filter((finding) => !duplicates.has(finding));
}
/** Findings come report by report. */
function isOneReport(findings) {
    return findings[0]?.bug.report === findings.at(-1)?.bug.report;
}
function duplicatesAmong(samePlace) {
    const byReport = [...groupBy(samePlace, ({ bug }) => bug.report)].sort(([a], [b]) => precedence(b) - precedence(a));
    const kept = [];
    const duplicates = [];
    for (const [, own] of byReport) {
        const unpaired = [...kept];
        for (const finding of own) {
            const twin = unpaired.findLastIndex((other) => isSameBug(finding, other));
            if (twin < 0)
                kept.push(finding);
            else {
                unpaired.splice(twin, 1);
                duplicates.push(finding);
            }
        }
    }
    return duplicates;
}
/** The native form says more than xdocs, and a module's own report is the one that its filter applies to. */
function precedence({ format, name }) {
    const module = moduleOfReport(name);
    return (format === 'native' ? 1000 : 0) + (module === '' ? 0 : module.split('/').length);
}
function placeKey({ bug, path, unplaced }) {
    return `${bug.type}\n${path ?? unplaced ?? ''}\n${primaryStartLine(bug) ?? ''}`;
}
function isSameBug({ bug: a }, { bug: b }) {
    return a.report.format === 'xdocs' || b.report.format === 'xdocs' || memberIdentity(a) === memberIdentity(b);
}

;// CONCATENATED MODULE: ./src/triage/filter-remarks.ts

function collectRemarks(notes, audit, newlyHidden, options) {
    const usual = { findings: [], isViolation: false, shownAt: undefined };
    const hides = options.filterFrom === 'base' ? 'will hide once merged' : 'hides';
    return [
        ...notes.map(({ file, line, kind, message }) => ({
            ...usual,
            topic: 'problem',
            file,
            line,
            kind,
            title: `Filter problem: ${kind}`,
            message,
            isViolation: options.filterProblems === 'error',
        })),
        ...newlyHidden.map(({ filter, rule, findings }) => ({
            ...usual,
            topic: 'newly-hidden',
            kind: 'newly-suppressed',
            file: filter.file,
            line: rule?.line ?? filter.root.line,
            title: `Filter change: ${plural(findings.length, 'bug')} newly suppressed`,
            message: `${rule ? 'This new or widened rule' : 'This narrowed include filter'} ${hides} ${plural(findings.length, 'bug')} that the base branch's filters let through.`,
            findings,
        })),
        ...(options.unusedRules === 'summary' ? [] : audit.dead).map(({ file, line }) => ({
            ...usual,
            topic: 'unused',
            kind: 'unused-rule',
            file,
            line,
            title: 'Unused filter rule',
            message: 'This rule matches no bug in these reports. Remove it if its bug is fixed.',
            isViolation: options.unusedRules === 'error',
        })),
    ];
}
/** A change is only shown the remarks on filter files that it touches, or may touch. */
async function placeRemarks(remarks, { scope, repository, change, head, }) {
    const diff = scope === 'all' || remarks.length === 0 ? undefined : await change.diff();
    for (const remark of remarks) {
        const path = repository.pathOf(remark.file);
        const place = path === undefined ? undefined : head.shownAt({ path, line: remark.line });
        if (place && (!diff || diff.incomplete !== undefined || diff.files.has(place.path))) {
            remark.shownAt = place;
        }
    }
}

;// CONCATENATED MODULE: ./src/triage/gate.ts


const STRENGTH = { high: 3, medium: 2, low: 1 };
const LEAST_SCARY = 20;
/** A bug that lacks a figure meets the threshold for it. */
function isBlocking(bug, { failConfidence, failRank }) {
    return (STRENGTH[confidenceOf(bug) ?? 'high'] >= STRENGTH[failConfidence] &&
        Math.min(bug.rank ?? 1, LEAST_SCARY) <= failRank);
}
function decideGate(tally, options) {
    const violations = [];
    if (tally.blocking > options.maxBugs)
        violations.push('bugs');
    if (tally.filterProblems > 0 && options.filterProblems === 'error')
        violations.push('filter-problems');
    if (tally.unusedRules > 0 && options.unusedRules === 'error')
        violations.push('unused-rules');
    if (violations.length > 0 && options.failOnViolation)
        return { conclusion: 'failure', violations };
    const checkedNothing = tally.reports === 0 && options.ifNoReports === 'warn';
    const isClean = tally.surviving === 0 && violations.length === 0 && !checkedNothing;
    return { conclusion: isClean ? 'success' : 'neutral', violations };
}
function worstFirst(a, b) {
    return (Number(b.blocking) - Number(a.blocking) ||
        (a.bug.rank ?? 0) - (b.bug.rank ?? 0) ||
        (a.bug.priority ?? 0) - (b.bug.priority ?? 0) ||
        compareText(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0));
}

;// CONCATENATED MODULE: ./src/triage/edits.ts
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
            if (!open)
                edits.push((open = { oldStart: oldLine, oldCount: 0, newStart: newLine, newCount: 0 }));
            if (line.startsWith('+'))
                open.newCount = ++newLine - open.newStart;
            else
                open.oldCount = ++oldLine - open.oldStart;
        }
        else {
            oldLine++;
            newLine++;
            open = undefined;
        }
    }
    return edits;
}
const WHOLE_FILE_ADDED = [{ oldStart: 1, oldCount: 0, newStart: 1, newCount: Infinity }];
/** Whether a line of the range is new or changed, or lines were deleted from inside it. */
function touches(edits, start, end) {
    return edits.some(({ newStart, newCount }) => newStart <= end && start < newStart + newCount);
}
/** The old number of a line. For a line that an edit wrote, that edit. */
function trace(edits, line) {
    const edit = edits.findLast(({ newStart }) => newStart <= line);
    if (!edit)
        return line;
    const past = line - (edit.newStart + edit.newCount);
    return past < 0 ? edit : edit.oldStart + edit.oldCount + past;
}
/** Undefined for a line with no counterpart. Lines rewritten one for one keep theirs. */
function oldLineOf(edits, line) {
    const traced = trace(edits, line);
    if (typeof traced === 'number')
        return traced;
    return traced.oldCount === traced.newCount ? traced.oldStart + line - traced.newStart : undefined;
}
/** The old lines that a range spans. Undefined when edits wrote all of it. */
function oldRangeOf(edits, start, end) {
    const [first, last] = [trace(edits, start), trace(edits, end)];
    const from = typeof first === 'number' ? first : first.oldStart + first.oldCount;
    const to = typeof last === 'number' ? last : last.oldStart - 1;
    return from <= to ? [from, to] : undefined;
}

;// CONCATENATED MODULE: ./src/triage/head-view.ts

/** Translates places in the analysed code, which may be a merge commit, to the head commit. */
class HeadView {
    files;
    shownOnHead;
    constructor(files, shownOnHead) {
        this.files = files;
        this.shownOnHead = shownOnHead;
    }
    static async of(change, paths) {
        return new HeadView(paths.size > 0 ? await change.headFiles(paths) : new Map(), change.shownOnHead);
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

;// CONCATENATED MODULE: ./src/triage/scope.ts





/** The bug's own source lines, and the one that it is shown at. */
function extentsOf({ bug, path }, locator, lineFinder) {
    const file = sourceFileOf(bug);
    const extents = ownLines(bug).map(({ file: lineFile, start, end }) => ({
        file: lineFile,
        path: lineFile.className === file.className ? path : locator.locate(lineFile, bug.report).path,
        lines: [start, Math.max(start, end)],
    }));
    const line = path === undefined ? undefined : lineFinder.ownLineOf(bug, path);
    if (line !== undefined)
        return [...extents, { file, path, lines: [line, line] }];
    return extents.length > 0 ? extents : [{ file, path, lines: undefined }];
}
function ownLines(bug) {
    const direct = bug.lines.filter(({ start }) => start >= 1);
    const fallback = primaryLine(bug);
    return direct.length === 0 && fallback && fallback.start >= 1 ? [fallback] : direct;
}
/** Decides whether a change touches a bug. */
class Scope {
    byLine;
    diff;
    head;
    changedByName;
    changedFolders;
    constructor(byLine, diff, head) {
        this.byLine = byLine;
        this.diff = diff;
        this.head = head;
        const present = [...diff.files].filter(([, { removed }]) => !removed).map(([path]) => path);
        this.changedByName = groupBy(present, baseName);
        this.changedFolders = [
            ...new Set(present.filter((path) => /\.(?:java|kt|groovy|scala)$/.test(path)).map(folderOf)),
        ];
    }
    apply(finding, extents) {
        const answers = extents.map((extent) => this.isChanged(extent));
        if (answers.includes(true))
            return;
        finding.keptBecause = answers.find((answer) => typeof answer === 'string');
        if (finding.keptBecause === undefined)
            finding.status = 'out-of-scope';
    }
    isChanged({ file, path, lines }) {
        if (path === undefined) {
            return this.mayHold(file)
                ? 'its source was not found, and a changed file may hold its class'
                : (this.diff.incomplete ?? false);
        }
        const headFile = this.head.file(path);
        if (headFile === 'absent')
            return false;
        const changed = this.diff.files.get(headFile === 'unknown' ? path : headFile.path);
        if (!changed && headFile === 'unknown' && this.changedByName.has(baseName(path))) {
            return 'its file could not be found in the head commit, and one of that name changed';
        }
        if (!changed) {
            return this.isInChangedSubmodule(path)
                ? 'it is in a submodule that changed'
                : (this.diff.incomplete ?? false);
        }
        if (changed.removed)
            return false;
        if (!this.byLine)
            return true;
        if (!changed.edits)
            return 'its file changed, and the diff does not say which lines';
        if (changed.edits.length === 0)
            return false;
        if (!lines)
            return 'its file changed, and the report gives it no line';
        if (headFile === 'unknown')
            return 'its file changed, and its line could not be mapped to the head commit';
        const range = oldRangeOf(headFile.edits, ...lines);
        return range !== undefined && touches(changed.edits, ...range);
    }
    /** A diff lists a submodule as one file. */
    isInChangedSubmodule(path) {
        const folder = folderOf(path);
        return folder !== '' && (this.diff.files.has(folder) || this.isInChangedSubmodule(folder));
    }
    mayHold(file) {
        const sameName = possibleNames(file).flatMap((name) => this.changedByName.get(name) ?? []);
        if (sameName.some((path) => !path.endsWith('.java') || endsWithPath(path, packagePath(file.className, baseName(path))))) {
            return true;
        }
        // Without a file name, the class may be a second one in any file of its package.
        const folder = packagePath(file.className, '').slice(0, -1);
        return (file.name === undefined &&
            this.changedFolders.some((changed) => folder === '' || endsWithPath(changed, folder)));
    }
}

;// CONCATENATED MODULE: ./src/triage/place.ts





/**
 * Gives each remaining bug its line, and takes those that the change does not touch out of scope.
 * The view that it returns also covers `otherPaths`.
 */
async function placeAndScope(findings, otherPaths, context) {
    const { scope, repository, locator, change, log } = context;
    const remaining = findings.filter(({ status }) => status === 'surviving');
    const lineFinder = new LineFinder(repository);
    const paths = new Set(otherPaths);
    for (const finding of remaining) {
        if (finding.path === undefined)
            continue;
        finding.line = lineFinder.lineOf(finding.bug, finding.path);
        paths.add(finding.path);
        if (scope === 'all')
            continue;
        for (const { path } of extentsOf(finding, locator, lineFinder))
            if (path !== undefined)
                paths.add(path);
    }
    const head = await HeadView.of(change, paths);
    for (const finding of remaining) {
        const { path, line } = finding;
        if (path === undefined || line === undefined)
            continue;
        finding.shownAt = head.shownAt({ path, line });
        if (!finding.shownAt) {
            finding.unplaced = 'its line comes from the base branch and is not in the head commit';
        }
    }
    if (scope !== 'all' && remaining.length > 0) {
        const changes = new Scope(scope === 'changed-lines', await change.diff(), head);
        for (const finding of remaining)
            changes.apply(finding, extentsOf(finding, locator, lineFinder));
        for (const [why, kept] of groupBy(remaining, ({ keptBecause }) => keptBecause)) {
            if (why !== undefined) {
                log.warn(`Kept ${plural(kept.length, 'bug')} in scope, as it is unknown whether the code changed: ${why}.`);
            }
        }
    }
    return head;
}

;// CONCATENATED MODULE: ./src/triage/suppress.ts


function applyFilters(findings, filters, base, log) {
    const set = new FilterSet(filters);
    const baseSet = base.filters && new FilterSet(base.filters);
    const byCause = new Map();
    let newlySuppressed = 0;
    for (const finding of findings) {
        const now = set.judge(finding);
        const before = baseSet ? baseSet.judge(finding) : now;
        if (now.length > 0 && before.length === 0) {
            newlySuppressed++;
            for (const cause of now) {
                cached(byCause, cause.rule ?? cause.filter, () => ({
                    ...cause,
                    findings: [],
                })).findings.push(finding);
            }
        }
        finding.suppression = (base.gates ? before : now)[0];
        if (finding.suppression)
            finding.status = 'suppressed';
    }
    set.warnOfGaps(log);
    return { set, newlyHidden: [...byCause.values()], newlySuppressed };
}

;// CONCATENATED MODULE: ./src/review.ts











/** reports -> suppressed -> baselined -> out of scope -> surviving -> gate */
async function review(inputs, options, change, log) {
    const { repository, reports, baselines, filters } = inputs;
    const locator = new Locator(repository, [...reports, ...baselines], options.sourceRoots, log);
    const findings = withoutDuplicates(locator.findings(reports));
    const base = {
        filters: await loadBaseFilters(inputs, options, change, log),
        gates: options.filterFrom === 'base',
    };
    const { set, newlyHidden, newlySuppressed } = applyFilters(findings, filters, base, log);
    const unmatched = applyBaseline(findings, withoutDuplicates(locator.findings(baselines)));
    const fixed = reports.length > 0 ? unmatched : [];
    const context = { scope: options.scope, repository, locator, change, log };
    const filterPaths = filters.flatMap(({ file }) => repository.pathOf(file) ?? []);
    const head = await placeAndScope(findings, filterPaths, context);
    const notes = filters.flatMap(lintFilter);
    const audit = auditFilters(set, reports, repository.workspace);
    const remarks = collectRemarks(notes, audit, newlyHidden, options);
    await placeRemarks(remarks, { ...context, head });
    const survivors = findings.filter(({ status }) => status === 'surviving');
    for (const survivor of survivors)
        survivor.blocking = isBlocking(survivor.bug, options);
    survivors.sort(worstFirst);
    const counts = {
        ...countFindings(findings, survivors),
        fixed: fixed.length,
        'unused-rules': audit.unused.length,
        'newly-suppressed': newlySuppressed,
    };
    const tally = {
        ...counts,
        reports: reports.length,
        filterProblems: notes.length,
        unusedRules: audit.dead.length,
    };
    return {
        ...inputs,
        options,
        findings,
        survivors,
        fixed,
        audit,
        remarks,
        head,
        counts,
        gate: decideGate(tally, options),
    };
}

;// CONCATENATED MODULE: ./src/cli/console.ts


function painterFor(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (FORCE_COLOR)
        return FORCE_COLOR === '0' ? noColour : inColour;
    return stream.isTTY && !NO_COLOR && TERM !== 'dumb' ? inColour : noColour;
}
const paint = painterFor(process.stdout);
const paintAside = painterFor(process.stderr);
/** Results go to standard output, and everything about the run to standard error. */
function print(text) {
    process.stdout.write(`${text}\n`);
}
function printError(message) {
    process.stderr.write(`${paintAside('failure', 'error:')} ${plainLine(message)}\n`);
}
const console_log = {
    info: (message) => process.stderr.write(`${plainLine(message)}\n`),
    warn: (message) => process.stderr.write(`${paintAside('warning', 'warning:')} ${plainLine(message)}\n`),
};

;// CONCATENATED MODULE: ./src/triage/change.ts
function unknownDiff(why) {
    return { files: new Map(), incomplete: why };
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/workspace/git.ts

/** Runs a git command that only reads. Throws git's own words when it fails. */
function git(folder, ...args) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_namespaceObject.spawnSync)('git', args, {
        cwd: folder,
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




const SAME_AS_HEAD = { shownOnHead: true, headFiles: () => Promise.resolve(new Map()) };
/** Each of these overrides a setting that would change the output. */
const DIFF = [
    '-c',
    'diff.autoRefreshIndex=true',
    'diff',
    '--relative',
    '--find-renames',
    '--no-ext-diff',
    '--no-textconv',
    '--no-color',
    '--submodule=short',
];
/** The working tree against the commit where it left `ref`, as a pull request would show it. */
function gitChange(folder, ref) {
    if (ref === undefined) {
        return { ...SAME_AS_HEAD, diff: () => Promise.resolve(unknownDiff('there is no --base')) };
    }
    try {
        const base = git(folder, 'merge-base', '--end-of-options', ref, 'HEAD').toString().trim();
        const diff = { files: changedFiles(folder, base), incomplete: undefined };
        const readBase = (path) => {
            const exists = git(folder, '--literal-pathspecs', 'ls-tree', base, '--', path).length > 0;
            return Promise.resolve(exists ? git(folder, 'cat-file', 'blob', `${base}:./${path}`) : undefined);
        };
        return { ...SAME_AS_HEAD, diff: () => Promise.resolve(diff), readBase };
    }
    catch (error) {
        throw new InputError({}, `Cannot compare with --base ${ref} (${messageOf(error)}).`, 'Name a branch or commit that shares history with HEAD; a shallow clone needs git fetch --unshallow.');
    }
}
function changedFiles(folder, base) {
    const files = new Map();
    const patches = git(folder, ...DIFF, '--unified=0', base, '--')
        .toString()
        .split(/^(?=diff --git )/m);
    const fields = git(folder, ...DIFF, '--name-status', '-z', base, '--')
        .toString()
        .split('\0');
    // Both list the files in the same order, and only the second spells every path plainly.
    for (let at = 0, next = 0; at < fields.length - 1;) {
        const status = fields[at++]?.charAt(0);
        const previousPath = status === 'R' ? fields[at++] : undefined;
        // A change of type, such as from a link to a file, is shown as a removal and an addition.
        if (status === 'T')
            next++;
        const patch = patches[next++] ?? '';
        const edits = /^Binary files /m.test(patch) ? undefined : editsOf(patch);
        files.set(fields[at++] ?? '', { previousPath, removed: status === 'D', edits });
    }
    for (const path of git(folder, 'ls-files', '--others', '--exclude-standard', '-z').toString().split('\0')) {
        if (path !== '')
            files.set(path, { previousPath: undefined, removed: false, edits: WHOLE_FILE_ADDED });
    }
    return files;
}

;// CONCATENATED MODULE: ./src/cli/commands.ts












async function reviewLocally(reader) {
    const options = readOptions(reader);
    reader.throwIfInvalid();
    const base = reader.text('base');
    if (base === undefined && options.scope !== 'all') {
        throw usageError(`--scope ${options.scope} needs --base REF.`);
    }
    if (base === undefined && options.filterFrom === 'base') {
        throw usageError('--filter-from base needs --base REF.');
    }
    const inputs = loadInputs(options, new Workspace(reader.text('workspace') ?? '.', console_log), undefined, console_log);
    return review(inputs, options, gitChange(inputs.repository.absolute(), base), console_log);
}
/** Returns the exit status. */
async function gateCommand(reader) {
    const result = await reviewLocally(reader);
    writeExports(result, console_log);
    for (const diagnostic of diagnosticsOf(result))
        print(compilerStyle(diagnostic, paint));
    print(['', ...closingLines(result, paint)].join('\n'));
    return Number(result.gate.conclusion === 'failure');
}
async function explainCommand(targets, reader) {
    const [target] = targets;
    if (target === undefined || targets.length > 1)
        throw usageError('explain needs one PATH or PATH:LINE.');
    const [, path = '', line] = /^(.*?)(?::(\d+))?:?$/s.exec(target) ?? [];
    const result = await reviewLocally(reader);
    const lines = explainBugs(result, result.repository.workspace.nameOf(toSlashes(path)), line === undefined ? undefined : Number(line));
    print((lines.length > 0 ? lines : [`The reports have no bug at ${target}.`])
        .map(plainLine)
        .join('\n')
        .trimEnd());
    return 0;
}

;// CONCATENATED MODULE: ./src/cli/lint.ts










/** Lints every file, even after one that cannot be read. Returns the exit status. */
function lintCommand(files, reader) {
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
            const source = fileSource((0,external_node_path_namespaceObject.resolve)(reader.text('workspace') ?? '.', file), file, 'filter');
            for (const { line, kind, message } of lintFilter(parseFilter(source, mode))) {
                problems++;
                print(compilerStyle({
                    location: `${file}:${line}`,
                    level: isError ? 'failure' : 'warning',
                    message: `${message} [${kind}]`,
                }, paint));
            }
        }
        catch (error) {
            unreadable++;
            printError(explainFailure(error));
        }
    }
    if (unreadable < filters.size) {
        print(`${problems === 0 ? 'No problems' : plural(problems, 'problem')} in ${plural(filters.size - unreadable, 'filter')}.`);
    }
    return unreadable > 0 ? 2 : Number(problems > 0 && isError);
}

;// CONCATENATED MODULE: ./src/cli.ts








async function run(argv) {
    const { flags, positionals } = readArguments(argv);
    if (flags.has('help') || flags.has('version')) {
        print(flags.has('help') ? HELP : VERSION);
        return 0;
    }
    const reader = new OptionReader((name) => flags.get(name));
    const [command, ...operands] = positionals;
    if (command === 'lint')
        return lintCommand(operands, reader);
    if (command === 'explain')
        return explainCommand(operands, reader);
    flags.set('path', [flags.get('path') ?? '', ...positionals].join('\n'));
    return gateCommand(reader);
}
// A reader such as `head` may stop early. The exit status still tells the verdict.
process.stdout.on('error', () => undefined);
run(process.argv.slice(2)).then((status) => (process.exitCode = status), (error) => {
    printError(explainFailure(error));
    process.exitCode = 2;
});

