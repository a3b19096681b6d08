import { jvmRunner } from './shared/jvm.js';
import type { Recording } from './shared/recording.js';

/** A disabled test has no result, but is among the excluded methods. */
const source = `
  static void run(java.util.List<Class<?>> classes) {
    for (Class<?> type : classes) {
      var testng = new org.testng.TestNG(false);
      testng.setVerbose(0);
      testng.setTestClasses(new Class<?>[] { type });
      testng.addListener((org.testng.ITestNGListener) new org.testng.TestListenerAdapter() {
        void end(org.testng.ITestNGMethod method, boolean skipped) {
          report(method.getTestClass().getName(), method.getMethodName(), skipped);
        }
        public void onTestSuccess(org.testng.ITestResult result) { end(result.getMethod(), false); }
        public void onTestFailure(org.testng.ITestResult result) { end(result.getMethod(), false); }
        public void onTestSkipped(org.testng.ITestResult result) { end(result.getMethod(), true); }
        public void onFinish(org.testng.ITestContext context) {
          for (var method : context.getExcludedMethods()) if (method.isTest()) report(type.getName(), method.getMethodName(), true);
        }
      });
      testng.run();
    }
  }`;

export const recording: Recording = {
  runner: jvmRunner({ framework: 'testng', jars: ['testng', 'jcommander'], source }),
};
