import { test } from 'vitest';
import { DIALECTS } from './dialects';
import { expectConformance } from './testing/conformance';
import { expectRoundTrips } from './testing/round-trip';

test.each(DIALECTS)('$name gives the right answers', expectConformance);
test.each(DIALECTS)('$name reads back what it wrote, or told the difference', expectRoundTrips);
