import { type ReactNode, useState } from 'react';
import { addToCart } from '../cart/cart.js';
import { Price } from '../catalogue/price.js';
import { ApiForm } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { optionsOf, type Variant } from './variant.js';

export function BuyForm({ variants, label }: { variants: Variant[]; label: string }): ReactNode {
  const [chosen, choose] = useState(variants.find(({ inStock }) => inStock)?.code);
  const variant = variants.find(({ code }) => code === chosen) ?? variants.at(0);
  if (variant?.price === undefined) return <p className="notice">This product is not on sale at present.</p>;

  return (
    <ApiForm send={({ quantity }) => addToCart(variant.code, Number(quantity))} next="/cart">
      <div className="offer" aria-live="polite">
        <Price now={variant.price} before={variant.originalPrice} />
        <p className={variant.inStock ? 'tag' : 'tag problem'}>{variant.inStock ? 'In stock' : 'Sold out'}</p>
      </div>
      <div className="row">
        {(variants.length > 1 || optionsOf(variant)) && (
          <Field
            as="select"
            label={label}
            name="productVariant"
            value={variant.code}
            onChange={({ target }) => choose(target.value)}
          >
            {variants.map((each) => (
              <option key={each.code} value={each.code}>
                {optionsOf(each) || (each.name ?? each.code)}
                {!each.inStock && ' (sold out)'}
              </option>
            ))}
          </Field>
        )}
        <Field label="Quantity" name="quantity" type="number" min={1} defaultValue={1} />
      </div>
      <button disabled={!variant.inStock}>Add to cart</button>
    </ApiForm>
  );
}
