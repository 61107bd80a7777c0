import { Expose } from 'class-transformer';
import { API_PREFIX, type Class, extendResource, Field, groupsOf, type RequestContext } from '#lib/api';
import { adjustmentsTotal } from '#lib/pricing';
import { itemAdjustments, itemsOwnAdjustments } from '../adjustment/adjustment-listings.js';
import { OrderAdjustment } from '../adjustment/order-adjustment.js';
import { OrderItem } from '../item/order-item.entity.js';
import { adminOrderView } from '../order/order-groups.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { type Listing, sizeOf, take } from './listing.js';
import { OrderItemUnit } from './order-item-unit.js';
import { itemUnits, SHIPMENT_UNITS, shipmentUnits, UNITS } from './unit-listings.js';

// The lists of units and adjustments inside an item or a shipment. One that is cut gains a link to the paged whole.

interface InlineList<T> {
  readonly name: string;
  readonly to: Class;
  readonly groups: string[];
  readonly needs: string[];
  readonly listing: (owner: T) => Listing<object>;
  readonly more?: { readonly name: string; readonly path: string };
}

const ADMIN_PATHS = new Map<Class, string>([
  [OrderItem, 'order-items'],
  [Shipment, 'shipments'],
]);

function inline<T extends OrderItem | Shipment>(
  owner: Class<T>,
  { name, to, groups, needs, listing, more }: InlineList<T>,
): void {
  const declare = (property: string, ...decorators: PropertyDecorator[]): void =>
    extendResource(owner, property as keyof T & string, ...decorators, Expose({ groups }));
  const get = (entity: T, { limits }: RequestContext): object[] => take(listing(entity), limits.inlineUnits);
  declare(name, Field<T>({ to: () => to, many: true, embed: false, needs, get }));
  if (!more) return;

  const link = (entity: T, { section, limits }: RequestContext): string | undefined => {
    if (sizeOf(listing(entity)) <= limits.inlineUnits) return undefined;
    const parent = ADMIN_PATHS.get(owner)!;
    const list = section === 'admin' ? parent : `orders/${entity.order.tokenValue}/${parent.replace('order-', '')}`;
    return `${API_PREFIX}/${section}/${list}/${entity.id}/${more.path}`;
  };
  const description = `Only when "${name}" is cut: where the whole list is, in pages.`;
  declare(more.name, Field<T>({ type: 'string', optional: true, description, needs, get: link }));
}

const item = groupsOf('order_item');
const shipment = groupsOf('shipment');
const alone = [...item.shop.show, ...item.admin.show];
const moreUnits = { name: 'moreUnits', path: 'units' };

inline(OrderItem, {
  name: 'units',
  to: OrderItemUnit,
  groups: [...alone, ...adminOrderView],
  needs: UNITS,
  listing: itemUnits,
  more: moreUnits,
});

inline(Shipment, {
  name: 'units',
  to: OrderItemUnit,
  groups: [...shipment.shop.show, ...shipment.admin.read],
  needs: SHIPMENT_UNITS,
  listing: shipmentUnits,
  more: moreUnits,
});

inline(OrderItem, {
  name: 'adjustments',
  to: OrderAdjustment,
  groups: alone,
  needs: ['adjustmentsData'],
  listing: itemsOwnAdjustments,
});

inline(OrderItem, {
  name: 'adjustmentsRecursively',
  to: OrderAdjustment,
  groups: alone,
  needs: ['adjustmentsData', ...UNITS],
  listing: itemAdjustments,
  more: { name: 'moreAdjustments', path: 'adjustments' },
});

extendResource(
  OrderItem,
  'adjustmentsTotalRecursively' as keyof OrderItem & string,
  Field<OrderItem>({
    type: 'integer',
    needs: ['adjustmentsTotal', ...UNITS],
    get: (line) =>
      line.units.runs.reduce((sum, run) => sum + run.count * adjustmentsTotal(run.adjustments), line.adjustmentsTotal),
  }),
  Expose({ groups: alone }),
);
