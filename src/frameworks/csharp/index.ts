import type { Framework } from '../framework.js';
import { mstest } from './mstest.js';
import { nunit } from './nunit.js';
import { xunit } from './xunit.js';

export const csharpFrameworks: Framework[] = [xunit, nunit, mstest];
