import { copyFileSync, existsSync } from 'node:fs';
import { run } from 'probot';

/** Probot's page, which registers the App from a manifest and writes its credentials to `.env`. */
export async function serveSetupPage(manifest: string): Promise<void> {
  // Probot looks for the manifest here alone, and without it would register a public App with no permissions.
  if (!existsSync('app.yml')) copyFileSync(manifest, 'app.yml');
  // Otherwise Probot sends every delivery through a public relay.
  process.env.NO_SMEE_SETUP ??= 'true';
  // `.env` will hold the private key.
  process.umask(0o077);
  const server = await run(() => {});
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void server.stop());
}
