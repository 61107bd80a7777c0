import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { included } from '../api/relations.js';
import { productPath } from '../catalogue/paths.js';
import { Picture } from '../catalogue/picture.js';
import { useMoney } from '../layout/shop.js';
import { optionsOf } from '../product/variant.js';
import type { Line, Order } from './order.js';

export function Lines({ order, controls }: { order: Order; controls?: (line: Line) => ReactNode }): ReactNode {
  const money = useMoney(order.currencyCode);
  return (
    <ul className="lines" aria-label="Items">
      {order.items.map((line) => {
        const variant = included(line.variant);
        const product = included(variant?.product);
        return (
          <li key={line.id}>
            <Picture image={product?.images[0]} />
            <div>
              {product ? <Link to={productPath(product.code)}>{line.productName}</Link> : line.productName}
              <small>{variant && optionsOf(variant)}</small>
              <small>
                {line.quantity} × {money(line.unitPrice)}
              </small>
            </div>
            <span>{money(line.quantity * line.unitPrice)}</span>
            {controls?.(line)}
          </li>
        );
      })}
    </ul>
  );
}
