import { type Class, extendResource, Field, Resource } from '#lib/api';
import { Address, Customer } from '#lib/customers';
import { Order } from '#lib/orders';
import { Product } from '#lib/products';
import { ProductReview } from '#lib/reviews';
import { term } from './vocabulary.js';

/** The terms go into JSON-LD contexts and documentation alone, so responses keep Sylius's `@type` and keys. */
function means<T extends object>(
  target: Class<T>,
  type: string,
  fields: { [Name in keyof T & string]?: string },
): void {
  Resource({ equivalentClass: term(type) })(target);
  for (const [property, name] of Object.entries(fields) as [keyof T & string, string][]) {
    extendResource(target, property, Field({ iri: term(name) }));
  }
}

means(Product, 'Product', { code: 'productID', name: 'name', description: 'description' });
means(ProductReview, 'Review', { title: 'name', comment: 'reviewBody', reviewSubject: 'itemReviewed' });
means(Customer, 'Person', { email: 'email', firstName: 'givenName', lastName: 'familyName', phoneNumber: 'telephone' });
means(Order, 'Order', { number: 'orderNumber', customer: 'customer', billingAddress: 'billingAddress' });
means(Address, 'PostalAddress', {
  street: 'streetAddress',
  city: 'addressLocality',
  postcode: 'postalCode',
  countryCode: 'addressCountry',
});
