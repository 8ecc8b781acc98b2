import java.nio.file.Path;
import java.util.List;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.AssetResult;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Study;

/** A user's program, built against the installed libraries alone. */
public class Outside {
    public static void main(String[] args) {
        try (Engine engine = Engine.create();
                Panel panel = Panel.read(List.of(Path.of(args[0])), InputOptions.DETECT, engine)) {
            AssetResult result =
                    engine.run(Study.builder().build(), panel.asset(0).require());
            if (result.grid().size() != 142 || result.paths().size() != 12) {
                throw new AssertionError("the default study has 142 strategies and 12 paths");
            }
            System.out.println(result.paths().get(0).performance());
        }
    }
}
