import { jvmRunner } from './shared/jvm.js';
import type { Recording } from './shared/recording.js';

/** An ignored class is reported as a whole, so its tests are asked of the runner that it would have had. */
const source = `
  static void run(java.util.List<Class<?>> classes) throws Exception {
    var seen = new java.util.HashSet<org.junit.runner.Description>();
    var core = new org.junit.runner.JUnitCore();
    core.addListener(new org.junit.runner.notification.RunListener() {
      void end(org.junit.runner.Description test, boolean skipped) {
        String name = test.getMethodName();
        if (name.equals("initializationError") || name.equals("warning") || !seen.add(test)) return;
        report(test.getClassName(), name.replaceAll("\\\\[.*", ""), skipped);
      }
      public void testIgnored(org.junit.runner.Description test) throws Exception {
        if (test.getMethodName() != null) end(test, true);
        else for (var child : new org.junit.runners.JUnit4(test.getTestClass()).getDescription().getChildren()) end(child, true);
      }
      public void testAssumptionFailure(org.junit.runner.notification.Failure failure) { end(failure.getDescription(), true); }
      public void testFinished(org.junit.runner.Description test) { end(test, false); }
    });
    for (Class<?> type : classes) core.run(type);
  }`;

export const recording: Recording = {
  runner: jvmRunner({ framework: 'junit4', jars: ['junit4', 'hamcrest'], source }),
};
