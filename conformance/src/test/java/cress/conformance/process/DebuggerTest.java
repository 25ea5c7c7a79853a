package cress.conformance.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.Field;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import cress.testing.TestEnvironment;
import cress.testing.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stops a program at lines of its source, through the interface that jdb and IDEs use. */
class DebuggerTest {
    private static final String KEEP_LOCALS = "-Dclojure.compiler.disable-locals-clearing=true";
    private static final List<Integer> BREAKPOINTS = List.of(5, 9, 14, 18, 22);
    private static final String SOURCE = """
            (ns shop.web)
            (defn total [price]
              (let [net (* price 3)
                    unused (str net)
                    tax-rate 2]
                (+ net tax-rate)))
            (def greeter
              (let [user "ann" n 3] (fn [verb]
                (str user n verb))))
            (defrecord Cart [owner]
              Runnable
              (run [_]
                (let [label (str owner)]
                  label)))
            (defn spin [n]
              (if (pos? n)
                (recur (dec n))
                n))
            (defn -main []
              (total 4) (greeter "get") (.run (->Cart "bob")) (spin 2)
              (try (throw (Error.)) (catch Error thrown
                (System/gc))))
            """;

    @Test
    void aBreakpointShowsTheSameLocalsColdCachedAndCompiled(@TempDir Path folder) throws Exception {
        Workspace workspace = new Workspace(folder);
        workspace.write("src/shop/web.clj", SOURCE);
        List<String> run = workspace.cressCommand("run", "-m", "shop.web");
        // Leaves in the cache code that clears its locals, which the runs below must not be given.
        workspace.run(run).assertSuccess();
        List<String> expected = List.of(
                "shop.web$$line2 5 {net=12, price=4, unused=\"12\"}",
                "shop.web$$line7 9 {n=3, user=\"ann\", verb=\"get\"}",
                "shop.web.Cart 14 {label=\"bob\", this.owner=\"bob\"}",
                "shop.web$$line15 18 {n=0}",
                "shop.web$$line19 22 {thrown=java.lang.Error}");
        assertEquals(expected, stops(workspace, withOption(run, KEEP_LOCALS)), "cold");
        assertEquals(expected, stops(workspace, withOption(run, KEEP_LOCALS)), "cached");
        workspace
                .run(withOption(workspace.cressCommand("compile"), KEEP_LOCALS))
                .assertSuccess();
        String classPath = TestEnvironment.cressClassPath() + File.pathSeparator + "classes";
        assertEquals(expected, stops(workspace, List.of(TestEnvironment.java(), "-cp", classPath, "shop.web")));
    }

    private static List<String> withOption(List<String> command, String option) {
        List<String> longer = new ArrayList<>(command);
        longer.add(1, option);
        return longer;
    }

    /** Runs the command under a debugger, and describes the first stop on each of the lines. */
    private static List<String> stops(Workspace workspace, List<String> command) throws Exception {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.transport().name().equals("dt_socket"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("timeout").setValue("600000");
        String address = connector.startListening(arguments);
        String agent = "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1" + address.substring(address.indexOf(':'));
        Process process = workspace
                .builder(withOption(command, agent))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            List<String> stops = follow(connector.accept(arguments));
            assertEquals(0, Workspace.await(process));
            return stops;
        } finally {
            connector.stopListening(arguments);
            process.destroyForcibly();
        }
    }

    private static List<String> follow(VirtualMachine program) throws Exception {
        ClassPrepareRequest loading = program.eventRequestManager().createClassPrepareRequest();
        loading.addClassFilter("shop.*");
        loading.enable();
        List<String> stops = new ArrayList<>();
        while (true) {
            EventSet events = program.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent prepared) {
                    setBreakpoints(program, prepared.referenceType());
                } else if (event instanceof BreakpointEvent stop) {
                    stops.add(describe(stop));
                } else if (event instanceof VMDisconnectEvent) {
                    return stops;
                }
            }
            events.resume();
        }
    }

    /** As jdb does, takes only the first place that a line has in a class. */
    private static void setBreakpoints(VirtualMachine program, ReferenceType type) {
        try {
            for (int line : BREAKPOINTS) {
                List<Location> places = type.locationsOfLine(line);
                if (!places.isEmpty()) {
                    program.eventRequestManager()
                            .createBreakpointRequest(places.get(0))
                            .enable();
                }
            }
        } catch (AbsentInformationException carriesAnImage) {
            // Such a class has no lines.
        }
    }

    private static String describe(BreakpointEvent stop)
            throws IncompatibleThreadStateException, AbsentInformationException {
        assertTrue(
                Path.of(stop.location().sourcePath()).endsWith("shop/web.clj"),
                stop.location().sourcePath());
        StackFrame frame = stop.thread().frame(0);
        Map<String, String> locals = new TreeMap<>();
        for (LocalVariable local : frame.visibleVariables()) {
            locals.put(local.name(), describe(frame.getValue(local)));
        }
        ObjectReference instance = frame.thisObject();
        if (instance != null) {
            locals.put(
                    "this.owner",
                    describe(instance.getValue(instance.referenceType().fieldByName("owner"))));
        }
        return stop.location().declaringType().name() + " " + stop.location().lineNumber() + " " + locals;
    }

    private static String describe(Value value) {
        if (!(value instanceof ObjectReference object) || object.type().name().equals("java.lang.String")) {
            return String.valueOf(value);
        }
        Field boxed = object.referenceType().fieldByName("value");
        return boxed != null ? describe(object.getValue(boxed)) : object.type().name();
    }
}
