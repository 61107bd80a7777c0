// Frozen: the selected fields decide Vendure's joins, so any change here changes the comparison.
//
// Each query asks for what a storefront learns from the matching Sylius response. Vendure is spared the lists that
// are empty in this shop (images, taxons, reviews, associations), options, and sums that a client can work out.

const address = 'fullName phoneNumber company city streetLine1 postalCode countryCode province';

const order = `
  id code state currencyCode subTotal subTotalWithTax shipping shippingWithTax total totalWithTax
  payments { id method }
  shippingLines { id }
  shippingAddress { ${address} }
  billingAddress { ${address} }
  lines { id quantity unitPrice proratedUnitPrice linePrice proratedLinePriceWithTax productVariant { id name } }`;

const cart = `${order} customer { emailAddress }`;
const outcome = `... on Order { ${cart} } ... on ErrorResult { errorCode message }`;

// `search` reads a denormalised index, and is many times faster than `products`.
export const listProducts = `query ($take: Int!) {
  result: search(input: { groupByProduct: true, take: $take }) {
    totalItems
    items {
      productId productName slug description productVariantId sku
      price { ... on PriceRange { min } ... on SinglePrice { value } }
    }
  }
}`;

export const search = `query ($term: String!, $take: Int!) {
  result: search(input: { term: $term, groupByProduct: true, take: $take }) {
    totalItems
    items {
      productId productName slug description productVariantId sku
      price { ... on PriceRange { min max } ... on SinglePrice { value } }
    }
    facetValues { count facetValue { id name } }
  }
}`;

// By id, which saves the lookup of a slug.
export const showProduct = `query ($id: ID!) {
  result: product(id: $id) { id name slug description createdAt updatedAt variants { id sku name price stockLevel } }
}`;

export const showCart = `query { result: activeOrder { ${cart} } }`;

export const addItem = `mutation ($id: ID!) { result: addItemToOrder(productVariantId: $id, quantity: 1) { ${outcome} } }`;

export const addItems = `mutation ($inputs: [AddItemInput!]!) {
  result: addItemsToOrder(inputs: $inputs) { order { ${cart} } }
}`;

export const setCustomer = `mutation ($input: CreateCustomerInput!) {
  result: setCustomerForOrder(input: $input) { ${outcome} }
}`;

export const setAddress = `mutation ($input: CreateAddressInput!) {
  result: setOrderShippingAddress(input: $input) { ${outcome} }
}`;

export const setShipping = `mutation ($id: ID!) { result: setOrderShippingMethod(shippingMethodId: [$id]) { ${outcome} } }`;

export const arrangePayment = `mutation { result: transitionOrderToState(state: "ArrangingPayment") { ${outcome} } }`;

export const addPayment = `mutation ($method: String!) {
  result: addPaymentToOrder(input: { method: $method, metadata: {} }) { ${outcome} }
}`;

export const signIn = `mutation ($email: String!, $password: String!) {
  result: login(username: $email, password: $password) { ... on ErrorResult { errorCode message } }
}`;

export const listOrders = `query ($take: Int!) {
  result: orders(options: { take: $take, filter: { active: { eq: false } }, sort: { id: DESC } }) {
    totalItems
    items { ${order} customer { id } }
  }
}`;
