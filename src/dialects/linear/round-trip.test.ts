import { test } from 'vitest';
import { expectConformance } from '../testing/conformance';
import { expectRoundTrips } from '../testing/round-trip';
import { linear } from './linear';

test('gives the right answers', () => expectConformance(linear));
test('reads back what it wrote, or told the difference', () => expectRoundTrips(linear));
