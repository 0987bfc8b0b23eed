/** Seeded instances like the reference cases: a buyer and a vendor, keyed by symbol. */
function makeInstances(length, seed = 2013) {
  let state = seed;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (low, high) => low + (high - low) * random();
  const sized = (low, high) => low * (high / low) ** random();
  const whole = (low, high) => Math.floor(between(low, high + 1));

  return Array.from({ length }, () => {
    const D = sized(100, 200_000);
    const Cb = sized(1, 300);
    const leadTime = Array.from({ length: whole(1, 4) }, () => {
      const normal = whole(3, 25);
      return [normal, whole(1, normal), sized(0.1, 40)];
    });
    const [normal, shortest] = [0, 1].map((part) => leadTime.reduce((sum, component) => sum + component[part], 0));
    const invests = random() < 0.75;
    return {
      D,
      sigma: (D / 52) * sized(0.1, 1),
      A0: sized(10, 500),
      Cb,
      rb: between(0.1, 0.35),
      pi: Cb * sized(0.02, 2),
      beta: [0, 0.5, 1][whole(0, 2)],
      pi0: Cb * between(0.2, 1.5),
      tau: random() < 0.35 ? 0 : -between(0, 0.9) / Math.max(1, Math.log(normal / shortest)),
      P: D * sized(1.2, 10),
      S0: sized(100, 20_000),
      Cv: Cb * between(0.3, 0.9),
      rv: between(0.08, 0.3),
      Cs: invests ? sized(1000, 80_000) : null,
      alphaS: invests ? between(0.05, 0.15) : null,
      Ymin: 0,
      Ymax: between(0, 0.12),
      gamma: D * sized(2, 40),
      u: Cb * between(0, 0.02),
      v: Cb * between(0.2, 1),
      leadTime,
    };
  });
}

/** As labels and values. There is room for four components, and the spare ones are blank. */
function blockOf({ leadTime, ...inputs }) {
  const components = [0, 1, 2, 3].flatMap((i) =>
    [..."bac"].map((symbol, part) => [symbol + (i + 1), leadTime[i]?.[part] ?? null]),
  );
  return [...Object.entries(inputs), ...components];
}

const tableOf = (instances) => [
  ["Item", ...blockOf(instances[0]).map(([label]) => label)],
  ...instances.map((instance, i) => [`SKU-${i}`, ...blockOf(instance).map(([, value]) => value)]),
];

module.exports = { blockOf, makeInstances, tableOf };
