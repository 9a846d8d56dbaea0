import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Usage: Reference JAR GRAMMAR... Each grammar lies in a folder of its own, which receives the generated
 * code and said.txt with all that the tools printed.
 */
public class Reference {
  public static void main(String[] arguments) throws Exception {
    URL jar = Path.of(arguments[0]).toUri().toURL();
    for (String name : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      Path grammar = Path.of(name);
      try (PrintStream said = new PrintStream(grammar.resolveSibling("said.txt").toFile(), "UTF-8")) {
        System.setOut(said);
        System.setErr(said);
        try {
          generate(jar, grammar);
        } catch (ReflectiveOperationException thrown) {
          said.println("Thrown: " + thrown.getCause());
        }
      }
    }
  }

  private static void generate(URL jar, Path grammar) throws Exception {
    if (grammar.toString().endsWith(".jjt")) {
      Path plain = grammar.resolveSibling("plain.jj");
      boolean isWritten = call(jar, "jjtree.JJTree", "main", grammar, "-OUTPUT_FILE=plain.jj");
      if (isWritten && Files.exists(plain)) generate(jar, plain);
    } else {
      call(jar, "parser.Main", "mainProgram", grammar);
    }
  }

  /** The tools keep static state that no call resets fully, so each run loads them afresh. */
  private static boolean call(URL jar, String tool, String method, Path grammar, String... options) throws Exception {
    String[] line = Arrays.copyOf(options, options.length + 3);
    line[options.length] = "-GRAMMAR_ENCODING=UTF-8";
    line[options.length + 1] = "-OUTPUT_DIRECTORY=" + grammar.getParent();
    line[options.length + 2] = grammar.toString();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, null)) {
      Class<?> main = loader.loadClass("org.javacc." + tool);
      Object receiver = method.equals("main") ? main.getConstructor().newInstance() : null;
      return main.getMethod(method, String[].class).invoke(receiver, (Object) line).equals(0);
    }
  }
}
