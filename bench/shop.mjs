/** The shop that every server is seeded with. Amounts are in cents, and prices exclude tax. */
export const shop = {
  currency: 'USD',
  country: { code: 'US', name: 'United States' },
  tax: { name: 'Standard', percent: 20 },
  shipping: { code: 'parcel', name: 'Parcel', price: 500 },
  payment: { code: 'transfer', name: 'Transfer' },
  promotion: { code: 'sale', name: 'Sale', percent: 10 },
  option: { code: 'size', values: ['S', 'M', 'L'] },
  stock: 1_000_000,
  // Exists only in the benchmark's own databases, whose servers listen on loopback.
  administrator: { email: 'admin@bench.example', password: 'benchmark-only' },
  address: { firstName: 'Guest', lastName: 'Buyer', street: '1 Main Street', city: 'Springfield', postcode: '62701' },
};

const colours = ['Navy', 'Olive', 'Rust', 'Charcoal', 'Ivory', 'Teal', 'Plum', 'Sand', 'Crimson', 'Slate'];
const fabrics = ['Linen', 'Cotton', 'Wool', 'Denim', 'Flannel', 'Canvas', 'Jersey', 'Twill', 'Fleece', 'Silk'];
const garments = ['Shirt', 'Jacket', 'Dress', 'Trousers', 'Cardigan', 'Skirt', 'Coat', 'Shorts', 'Vest', 'Hoodie'];
const pick = (words, n) => words[Math.floor(n) % words.length];

function product(index) {
  const [colour, fabric, garment] = [pick(colours, index), pick(fabrics, index / 10), pick(garments, index / 100)];
  const code = `P${String(index + 1).padStart(6, '0')}`;
  const name = `${colour} ${fabric} ${garment} ${index + 1}`;
  return {
    index,
    code,
    name,
    slug: name.toLowerCase().replaceAll(' ', '-'),
    description:
      `The ${name} is cut from mid-weight ${fabric.toLowerCase()} and dyed ${colour.toLowerCase()} after sewing, ` +
      'so the colour softens a little with every wash. It has a regular fit, flat seams that do not rub and a ' +
      'spare button stitched inside the hem. Wash it cold with similar colours, dry it flat and iron it on the ' +
      'reverse. If you are between two sizes, take the larger one.',
    // The first variant is the cheapest, so a default variant's price and a "from" price are the same figure.
    variants: shop.option.values.map((size, position) => ({
      index: index * shop.option.values.length + position,
      code: `${code}-${size}`,
      name: `${name} ${size}`,
      size,
      price: 999 + ((index * 37) % 90) * 100 + position * 150,
    })),
  };
}

/** The first `count` products, in order of code. A larger catalogue begins with the smaller one. */
export const catalogue = (count) => Array.from({ length: count }, (_, index) => product(index));

export const products = catalogue(1000);
const variants = products.flatMap((each) => each.variants);

/** The variants in basket `number`. The stride is coprime to the catalogue's size, so none comes twice. */
export const basket = (number, lines) =>
  Array.from({ length: lines }, (_, line) => variants[((number * lines + line) * 7) % variants.length]);

/** What guest `number` buys, in the seeded orders and in the checkout scenario. */
export const purchase = (number) => ({ email: `guest${number}@bench.example`, variants: basket(number, 3) });
