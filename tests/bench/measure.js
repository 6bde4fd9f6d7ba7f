/** The CPU time of `work` in milliseconds, with that of V8's compiler and collector threads. */
export function cpuMs(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Takes a sample from each contender in turn, round after round, so that a busy spell hits them alike. */
export async function interleave(contenders, { rounds, warmUp = 0 }) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      const sample = await contenders[name]();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return samples;
}

/** A contender that gives the nanoseconds of one repetition. It finds how many `repeat` does in `ms`. */
export function perRepetition(repeat, ms = 40) {
  let count = 1;
  return () => {
    for (;;) {
      const spent = cpuMs(() => repeat(count));
      if (spent >= ms / 2) return (spent / count) * 1e6;
      count *= 2;
    }
  };
}

function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
}

export const median = (values) => quantile(values, 0.5);

/** The median, and the quartiles around it. */
export function spread(values) {
  return { value: median(values), low: quantile(values, 0.25), high: quantile(values, 0.75) };
}

/** Round by round. */
export const ratios = (above, below) => above.map((sample, round) => sample / below[round]);

export const ratio = (above, below) => spread(ratios(above, below));

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
