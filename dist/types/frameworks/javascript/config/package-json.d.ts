import type { ManifestFormat } from '../../manifest.js';
export declare const packageJson: ManifestFormat;
