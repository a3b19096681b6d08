export { type ReviewOptions, review } from './engine/review.js';
export { type ScanOptions, scan } from './engine/scan.js';
