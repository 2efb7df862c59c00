import edu.umd.cs.findbugs.BugInstance;
import edu.umd.cs.findbugs.BugPattern;
import edu.umd.cs.findbugs.ClassAnnotation;
import edu.umd.cs.findbugs.DetectorFactoryCollection;
import edu.umd.cs.findbugs.BugAnnotationWithSourceLines;
import edu.umd.cs.findbugs.SortedBugCollection;
import edu.umd.cs.findbugs.filter.Filter;
import edu.umd.cs.findbugs.filter.Matcher;
import edu.umd.cs.findbugs.filter.NameMatch;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;

/** Asks SpotBugs' own classes. Each line of the input file is a question of Base64 words, and gets one line back. */
public class Oracle {
    private static List<BugInstance> bugs;

    public static void main(String[] args) throws Exception {
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            List<String> words = new ArrayList<>();
            for (String word : line.split(" ", -1)) {
                words.add(new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_8));
            }
            System.out.println(answer(words.get(0), words.get(1), words.subList(2, words.size())));
        }
    }

    private static String answer(String question, String subject, List<String> names) throws Exception {
        StringBuilder answer = new StringBuilder();
        switch (question) {
            case "report" -> {
                bugs = read(subject);
                for (BugInstance bug : bugs) {
                    answer.append(bug.getBugRank()).append(',').append(bug.getPrimarySourceLineAnnotation().getStartLine());
                    answer.append(',').append(bug.getInstanceHash()).append(' ');
                }
            }
            case "filter" -> {
                Filter filter;
                try {
                    filter = new Filter(new ByteArrayInputStream(subject.getBytes(StandardCharsets.UTF_8)));
                } catch (java.io.IOException | RuntimeException e) {
                    return "rejected";
                }
                answer.append(bits(bugs, filter::match));
                for (Matcher rule : filter.getChildren()) {
                    answer.append(' ').append(bits(bugs, bug -> filter.isEnabled(rule) && rule.match(bug)));
                }
            }
            case "regex" -> {
                try {
                    return bits(names, new NameMatch("~" + subject)::match);
                } catch (PatternSyntaxException e) {
                    return "rejected";
                } catch (RuntimeException e) {
                    return "crashed";
                }
            }
            case "patterns" -> {
                for (BugPattern pattern : DetectorFactoryCollection.instance().getBugPatterns()) {
                    answer.append(String.join(",", pattern.getCategory(), pattern.getAbbrev(), pattern.getType())).append(' ');
                }
            }
            default -> throw new IllegalArgumentException(question);
        }
        return answer.toString().trim();
    }

    private static <T> String bits(List<T> items, Predicate<T> test) {
        StringBuilder bits = new StringBuilder();
        for (T item : items) {
            bits.append(test.test(item) ? '1' : '0');
        }
        return bits.toString();
    }

    /** The bugs in file order. Reading drops each class's file name, which a live analysis has, so it is put back. */
    private static List<BugInstance> read(String report) throws Exception {
        List<BugInstance> inOrder = new ArrayList<>();
        new SortedBugCollection() {
            @Override
            public boolean add(BugInstance bug, boolean updateActiveTime) {
                return inOrder.add(bug);
            }
        }.readXML(report);
        Field fileName = BugAnnotationWithSourceLines.class.getDeclaredField("sourceFileName");
        fileName.setAccessible(true);
        for (BugInstance bug : inOrder) {
            ClassAnnotation primary = bug.getPrimaryClass();
            fileName.set(primary, primary.getSourceLines().getSourceFile());
        }
        return inOrder;
    }
}
