import { type JvmProbe, jvmRunner } from './shared/jvm.js';
import type { Recording } from './shared/recording.js';

/** An inherited inner class is reported under the top-level class that it runs in. */
const source = `
  static void run(java.util.List<Class<?>> classes) {
    var request = org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder.request();
    for (Class<?> type : classes) request.selectors(org.junit.platform.engine.discovery.DiscoverySelectors.selectClass(type));
    org.junit.platform.launcher.core.LauncherFactory.create().execute(request.build(), new org.junit.platform.launcher.TestExecutionListener() {
      org.junit.platform.launcher.TestPlan plan;
      void end(org.junit.platform.launcher.TestIdentifier test, boolean skipped) {
        String type = "", method = null;
        for (var segment : test.getUniqueIdObject().getSegments()) {
          if (segment.getType().equals("class")) type = segment.getValue();
          else if (segment.getType().equals("nested-class")) type += "$" + segment.getValue();
          else if (method == null && segment.getValue().contains("(")) method = segment.getValue().replaceAll("\\\\(.*", "");
        }
        if (method != null) report(type, method, skipped);
      }
      public void testPlanExecutionStarted(org.junit.platform.launcher.TestPlan started) { plan = started; }
      public void executionSkipped(org.junit.platform.launcher.TestIdentifier test, String reason) {
        end(test, true);
        for (var below : plan.getDescendants(test)) end(below, true);
      }
      public void executionFinished(org.junit.platform.launcher.TestIdentifier test, org.junit.platform.engine.TestExecutionResult result) {
        if (test.isTest()) end(test, result.getStatus().name().equals("ABORTED"));
      }
    });
  }`;

export const jupiter: JvmProbe = {
  framework: 'junit5',
  jars: [
    'junit-jupiter-api',
    'junit-jupiter-engine',
    'junit-jupiter-params',
    'junit-platform-commons',
    'junit-platform-engine',
    'junit-platform-launcher',
    'opentest4j',
    'apiguardian-api',
    'univocity-parsers',
  ],
  source,
};

export const recording: Recording = { runner: jvmRunner(jupiter) };
