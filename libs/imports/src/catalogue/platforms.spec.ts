import { readCatalogue } from './read-catalogue.js';

const read = (...lines: string[]) => readCatalogue(Buffer.from(`${lines.join('\n')}\n`));

describe("WooCommerce's product file", () => {
  const HEADER = 'ID,Type,SKU,Name,Regular price,Sale price,Parent,Attribute 1 name,Attribute 1 value(s)';

  it('gives variations to their parent, named by SKU or ID, and makes a sale price the price', async () => {
    const { products } = await read(
      `${HEADER},Weight (lbs),Categories,Stock,In stock?`,
      '2,variation,CAP-S,,20,15,CAP,Size,"S\\, short",,,4,1',
      '1,variable,CAP,Cap &amp; band,,,,Size,"S\\, short, L",.5,"Wear > Hats, Sale",,1',
      '3,"variation, virtual",,,22,,id:1,Size,,1,,,0',
    );
    expect(products).toMatchObject([
      {
        handle: 'CAP',
        slug: 'cap-band',
        name: 'Cap & band',
        categories: [['Wear', 'Hats'], ['Sale']],
        options: ['Size'],
        variants: [
          { optionValues: ['S, short'], price: 1500, originalPrice: 2000, weight: 0.226796, tracked: true, onHand: 4 },
          {
            optionValues: ['Any'],
            price: 2200,
            originalPrice: null,
            shippingRequired: false,
            tracked: true,
            onHand: 0,
          },
        ],
      },
    ]);
  });

  it('keeps grouped and external products, disabled and without variants', async () => {
    const { products, warnings } = await read(HEADER, '1,grouped,SET,Set,,,,,', '2,external,,Set,9,,,Colour,Red');
    expect(products).toMatchObject([
      { handle: 'SET', slug: 'set', enabled: false, variants: [] },
      { handle: 'product-2', slug: 'set-2', enabled: false, variants: [], attributes: { Colour: 'Red' } },
    ]);
    expect(warnings).toEqual([expect.stringContaining('disabled, without variants (rows 2, 3)')]);
  });

  it('may have whole numbers that were saved with a point', async () => {
    const { products } = await read('ID,Name,Regular price,Published,In stock?', '44.0,Cap,9.0,-1.0,0.0');
    expect(products).toMatchObject([{ handle: 'product-44', enabled: false, variants: [{ tracked: true }] }]);
  });

  it('takes a sale price only while it holds', async () => {
    const { products } = await read(
      'Name,Regular price,Sale price,Date sale price starts,Date sale price ends',
      'Over,9,5,,2001-01-01 23:59:59',
      'On,9,5,2001-01-01,2999-01-01',
      'To come,9,5,2999-01-01,',
    );
    expect(products.map(({ variants }) => variants[0].price)).toEqual([900, 500, 900]);
  });

  it.each([
    [[HEADER, '1,variation,A,,9,,NONE,,'], 'row 2, column "Parent": the file has no variable product "NONE".'],
    [[HEADER, ',,,Total,9,,,,'], 'row 2, column "Type": a value is needed.'],
    [[HEADER, '1,booking,A,A,9,,,,'], 'row 2, column "Type": "booking" is not one of'],
    [[HEADER, '1,simple,A,A,,5,,,'], 'row 2, column "Regular price": there is a sale price, but no regular one.'],
    [[HEADER, '1,simple,4.00638E+12,A,9,,,,'], 'row 2, column "SKU": a spreadsheet has rounded it'],
    [[HEADER, '1,simple,A,#REF!,9,,,,'], 'row 2, column "Name": its formula gave the error #REF!.'],
    [[`${HEADER},Date sale price ends`, '1,simple,A,A,9,5,,,,01/02/2030'], '"01/02/2030" as year-month-day'],
  ])('is refused as %j', async (lines, message) => {
    await expect(read(...lines)).rejects.toThrow(message);
  });
});

describe("Magento's product file", () => {
  const HEADER = 'sku,product_type,name,price,special_price,qty,configurable_variations';

  it('makes variants of the simple products that a configurable one lists', async () => {
    const { products } = await read(
      `${HEADER},categories,additional_attributes,store_view_code`,
      'T-S,simple,Tee-S,20.000000,18,5.0000,,,,',
      'T-L,simple,Tee-L,22,,0,,,,',
      'T,configurable,Tee&trade; ,20,,0,"sku=T-S,cut_size=S|sku=T-L,cut_size=L","Root/Men/Tops,Root","has_options=1,fabric=Wool|Silk, raw",',
      'T,configurable,Hemd,,,,,,,de',
      'GIFT,virtual,Voucher,50,,9,,,,',
    );
    expect(products).toMatchObject([
      {
        handle: 'T',
        slug: 'tee',
        name: 'Tee™',
        categories: [['Men', 'Tops'], []],
        options: ['Cut size'],
        variants: [
          { sku: 'T-S', optionValues: ['S'], price: 1800, originalPrice: 2000, tracked: true, onHand: 5 },
          { sku: 'T-L', optionValues: ['L'], price: 2200 },
        ],
      },
      { handle: 'GIFT', options: [], variants: [{ name: 'Voucher', price: 5000, shippingRequired: false }] },
    ]);
    expect(products[0].attributes).toEqual({ Fabric: 'Wool, Silk, raw' });
  });

  it.each([
    [['T,configurable,Tee,1,,,"sku=X,size=S"'], 'row 2, column "configurable_variations": the file has no simple'],
    [['A,simple,A,1,,,', 'A,simple,B,1,,,'], 'row 3, column "sku": row 2 has the same SKU.'],
    [['A,simple,A,,,,'], 'row 2, column "price": the product has no price.'],
  ])('is refused with %j', async (lines, message) => {
    await expect(read(HEADER, ...lines)).rejects.toThrow(message);
  });
});

describe("Vendure's product file", () => {
  const HEADER = 'name ,slug ,facets ,optionGroups ,optionValues ,sku ,price ,stockOnHand ,assets';

  it('takes a row without a name for another variant', async () => {
    const { products, warnings } = await read(
      HEADER,
      'Desk ,desk ,category:Office|brand:Acme ,"top|legs" ,oak|steel ,D ,120.00 ,3 ,desk.jpg',
      '     ,     ,                           ,           ,ash|steel ,D ,110.50 ,0 ,',
    );
    expect(products).toMatchObject([
      {
        handle: 'desk',
        categories: [['Office']],
        attributes: { brand: 'Acme' },
        options: ['top', 'legs'],
        variants: [
          { name: 'oak / steel', price: 12_000, tracked: true, onHand: 3 },
          { name: 'ash / steel', price: 11_050 },
        ],
      },
    ]);
    expect(warnings).toEqual(['Images that are file names, not URLs, were left out (row 2).']);
  });

  it('is read in its first language', async () => {
    expect(await read('name:de,name:en,slug:de,price', 'Tisch,Desk,tisch,1')).toMatchObject({
      products: [{ handle: 'tisch', name: 'Tisch' }],
      ignoredColumns: ['name:en'],
    });
  });

  it.each([
    ['Total,,,,,,230.50,3,', 'row 2, column "sku": a value is needed.'],
    [',,,,,D,1,1,', 'row 2, column "name": a value is needed.'],
    ['Desk,desk,,top|legs,oak,D,1,1,', 'row 2, column "optionValues": give one value for each of the 2 option groups'],
  ])('is refused with %j', async (line, message) => {
    await expect(read(HEADER, line)).rejects.toThrow(message);
  });
});
