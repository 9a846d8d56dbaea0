import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Usage: CompiledParsers FOLDER... Each folder holds the generated parser P and inputs.txt. Where the parser
 * compiles, traces.txt receives a line for each input: the field P.trace, or "rejected".
 */
public class CompiledParsers {
  public static void main(String[] arguments) throws Exception {
    for (String name : arguments) {
      Path folder = Path.of(name);
      if (compile(folder)) Files.writeString(folder.resolve("traces.txt"), traces(folder));
    }
  }

  private static boolean compile(Path folder) throws Exception {
    // A lookahead that JavaCC has cut short can loop for ever, which counts as a rejection.
    Path parser = folder.resolve("P.java");
    if (!Files.exists(parser)) return false;
    String bounded = "while (true) { if (++rounds > 100000) throw new Error();";
    Files.writeString(parser, Files.readString(parser).replace("while (true) {", bounded));
    try (Stream<Path> files = Files.list(folder)) {
      String[] sources = files.map(Path::toString).filter(file -> file.endsWith(".java")).toArray(String[]::new);
      OutputStream nowhere = OutputStream.nullOutputStream();
      return ToolProvider.getSystemJavaCompiler().run(null, nowhere, nowhere, sources) == 0;
    }
  }

  private static String traces(Path folder) throws Exception {
    StringBuilder traces = new StringBuilder();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass("P");
      for (String input : Files.readAllLines(folder.resolve("inputs.txt"))) {
        try {
          Object parser = type.getConstructor(Reader.class).newInstance(new StringReader(input));
          type.getMethod("Start").invoke(parser);
          traces.append(type.getField("trace").get(parser)).append('\n');
        } catch (InvocationTargetException rejection) {
          traces.append("rejected\n");
        }
      }
    }
    return traces.toString();
  }
}
