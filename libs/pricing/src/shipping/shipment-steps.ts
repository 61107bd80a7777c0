import { AdjustmentType, createAdjustment } from '../cart/adjustment.js';
import type { DraftCart } from '../cart/draft-cart.js';
import type { PricingRules } from '../rules/compile-rules.js';
import {
  chargeOf,
  defaultMethod,
  findMethod,
  isOffered,
  methodDetails,
  methodName,
  missingCharge,
  type ShippingPolicies,
} from './shipping-methods.js';

/** Creates, keeps or drops the shipment, and settles its method. */
export function settleShipment(cart: DraftCart, rules: PricingRules, policies: ShippingPolicies): void {
  if (!cart.lines.some((line) => line.variant.shippingRequired)) {
    cart.shipment = null;
    return;
  }
  const current = findMethod(rules, cart.shipment?.methodCode);
  if (current && isOffered(current, cart, rules, policies)) return;
  const method = defaultMethod(cart, rules, policies) ?? current;
  cart.shipment = method ? { methodCode: method.code, adjustments: cart.shipment?.adjustments ?? [] } : null;
}

export function chargeShipping(cart: DraftCart, rules: PricingRules, policies: ShippingPolicies): void {
  const { shipment, facts } = cart;
  const method = findMethod(rules, shipment?.methodCode);
  if (!shipment || !method) return;
  const charge = chargeOf(method, cart, policies);
  if (charge === null) throw missingCharge(method, facts);
  const details = methodDetails(method, facts);
  shipment.adjustments = [
    ...shipment.adjustments,
    createAdjustment(AdjustmentType.shipping, methodName(method, facts), charge, { details }),
  ];
}
