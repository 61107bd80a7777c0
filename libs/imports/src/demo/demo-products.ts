export interface DemoProduct {
  readonly code: string;
  readonly name: string;
  readonly taxon: keyof typeof demoTaxons;
  readonly description: string;
  readonly option?: keyof typeof demoOptions;
  /** A product without an option has one variant, which takes the product's code. */
  readonly variants: readonly { value?: string; price: number; was?: number; stock?: number }[];
  readonly download?: boolean;
}

export const demoTaxons = { kitchen: 'Kitchen', workwear: 'Workwear', stationery: 'Stationery' };

export const demoOptions = {
  FIT: { name: 'Fit', values: ['Small', 'Medium', 'Large'] },
  GLAZE: { name: 'Glaze', values: ['Chalk', 'Moss', 'Slate'] },
};

export const demoProducts: readonly DemoProduct[] = [
  {
    code: 'MUG',
    name: 'Stoneware mug',
    taxon: 'kitchen',
    description: 'Holds 350 ml, and keeps it warm through a long meeting.',
    option: 'GLAZE',
    variants: [
      { value: 'Chalk', price: 1400 },
      { value: 'Moss', price: 1400 },
      { value: 'Slate', price: 1600 },
    ],
  },
  {
    code: 'TEAPOT',
    name: 'Stoneware teapot',
    taxon: 'kitchen',
    description: 'Fills three mugs. The steel strainer lifts out.',
    option: 'GLAZE',
    variants: [
      { value: 'Chalk', price: 4200, stock: 25 },
      { value: 'Moss', price: 4200, stock: 0 },
    ],
  },
  {
    code: 'BREAD_BOARD',
    name: 'Ash bread board',
    taxon: 'kitchen',
    description: 'Cut from one plank and finished with linseed oil.',
    variants: [{ price: 2900, was: 3600 }],
  },
  {
    code: 'APRON',
    name: 'Workshop apron',
    taxon: 'workwear',
    description: 'Waxed canvas, with crossed straps and a pocket for a folding rule.',
    option: 'FIT',
    variants: [
      { value: 'Small', price: 4800, stock: 40 },
      { value: 'Medium', price: 4800, stock: 60 },
      { value: 'Large', price: 5200, stock: 30 },
    ],
  },
  {
    code: 'GLOVES',
    name: 'Leather work gloves',
    taxon: 'workwear',
    description: 'Unlined, with a second layer across the palm.',
    option: 'FIT',
    variants: [
      { value: 'Medium', price: 2200 },
      { value: 'Large', price: 2200 },
    ],
  },
  {
    code: 'NOTEBOOK',
    name: 'Squared notebook',
    taxon: 'stationery',
    description: 'Ninety-six sewn pages that lie flat on a bench.',
    variants: [{ price: 850 }],
  },
  {
    code: 'PENCIL',
    name: 'Flat marking pencil',
    taxon: 'stationery',
    description: 'It will not roll away. Order one, or eighty thousand.',
    variants: [{ price: 199 }],
  },
  {
    code: 'HANDCART_PLANS',
    name: 'Handcart plans',
    taxon: 'stationery',
    description: 'Drawings and a cutting list, as a download. Nothing is shipped.',
    variants: [{ price: 1200 }],
    download: true,
  },
];
