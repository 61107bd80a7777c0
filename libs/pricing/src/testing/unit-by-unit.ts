// The discount and tax rules in their plainest form, one object per unit. It shares no code with the lib.

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const round = (x) => Math.round(Number(x.toPrecision(15)));
const even = (amount, n) => Array.from({ length: n }, (_, i) => Math.floor(amount / n) + (i < amount % n ? 1 : 0));
const totalOfUnit = (unit) => Math.max(0, unit.price + sum(unit.adjustments.map((a) => (a.neutral ? 0 : a.amount))));
const totalOfLine = (line) => sum(line.units.map(totalOfUnit));
const room = (line, unit) => Math.max(0, totalOfUnit(unit) - line.minimumPrice);

function weighted(amount, weights, mayTake) {
  const all = BigInt(sum(weights));
  const shares = weights.map((w) => (w === 0 ? 0 : Number((2n * BigInt(w) * BigInt(amount) + all - 1n) / (2n * all))));
  let missing = amount - sum(shares);
  for (let i = 0; i < shares.length && missing !== 0; i++) {
    if (!mayTake[i] || (missing < 0 && shares[i] === 0)) continue;
    shares[i] += Math.sign(missing);
    missing -= Math.sign(missing);
  }
  return shares;
}

function discountOrder(lines, excluded, discountOf) {
  const weights = lines.map((line) => (excluded(line) ? 0 : totalOfLine(line)));
  const given = lines.map(() => 0);
  const open = lines.map((line) => !excluded(line));
  let pool = discountOf(sum(weights));
  while (pool > 0 && open.includes(true)) {
    const shares = weighted(
      pool,
      weights.map((weight, i) => (open[i] ? weight : 0)),
      open,
    );
    pool = 0;
    lines.forEach((line, i) => {
      if (!open[i]) return;
      const bearable = Math.max(0, weights[i] - line.minimumPrice * line.units.length) - given[i];
      if (shares[i] >= bearable) open[i] = false;
      given[i] += Math.min(shares[i], bearable);
      pool += Math.max(0, shares[i] - bearable);
    });
  }
  lines.forEach((line, i) => {
    const rooms = line.units.map((unit) => room(line, unit));
    const shares = even(given[i], rooms.length).map((share, j) => Math.min(share, rooms[j]));
    for (let cut = given[i] - sum(shares), j = 0; cut > 0; j = (j + 1) % rooms.length) {
      if (shares[j] === rooms[j]) continue;
      shares[j]++;
      cut--;
    }
    line.units.forEach((unit, j) => {
      if (shares[j] > 0) unit.adjustments.push({ type: 'order_promotion', amount: -shares[j], neutral: false });
    });
  });
}

function act(lines, { type, configuration }, excluded) {
  const { amount, percentage } = configuration.WEB ?? configuration;
  if (type === 'order_fixed_discount') return discountOrder(lines, excluded, (base) => Math.min(base, amount));
  if (type === 'order_percentage_discount') return discountOrder(lines, excluded, (base) => round(base * percentage));
  if (amount === 0) return;
  for (const line of lines.filter((candidate) => !excluded(candidate))) {
    for (const unit of line.units) {
      const discount = Math.min(amount ?? round(unit.price * percentage), room(line, unit));
      unit.adjustments.push({ type: 'order_unit_promotion', amount: 0 - discount, neutral: false });
    }
  }
}

function tax(lines, rates, strategy) {
  const rateOf = (line) => rates.find(({ category }) => category === line.taxCategory);
  const taxOn = (base, rate) => {
    if (!rate) return 0;
    const raw = rate.includedInPrice ? base - base / (1 + rate.amount) : base * rate.amount;
    return rate.calculator === 'decimal' ? raw : round(raw);
  };
  const split = (taxes) =>
    weighted(
      round(sum(taxes)),
      taxes.map(round),
      taxes.map((t) => t !== 0),
    );
  const perLine = split(lines.map((line) => taxOn(totalOfLine(line), rateOf(line))));
  lines.forEach((line, i) => {
    const rate = rateOf(line);
    const shares =
      strategy === 'order_items_based'
        ? even(perLine[i], line.units.length)
        : split(line.units.map((unit) => taxOn(totalOfUnit(unit), rate)));
    line.units.forEach((unit, j) => {
      if (shares[j] !== 0) unit.adjustments.push({ type: 'tax', amount: shares[j], neutral: rate.includedInPrice });
    });
  });
}

/** Runs every promotion in the order given, without rules or filters, then tax. */
export function priceUnitByUnit(facts, { promotions, taxRates }) {
  const lines = facts.lines.map(({ quantity, variant }) => ({
    ...variant,
    units: Array.from({ length: quantity }, () => ({ price: variant.price, adjustments: [] })),
  }));
  for (const { actions, appliesToDiscounted } of promotions) {
    for (const action of actions) act(lines, action, (line) => !appliesToDiscounted && line.catalogPromotionApplied);
  }
  tax(lines, taxRates, facts.channel.taxCalculationStrategy);
  return { total: sum(lines.map(totalOfLine)), units: lines.map((line) => line.units.map((unit) => unit.adjustments)) };
}
