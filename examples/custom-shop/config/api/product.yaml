# yaml-language-server: $schema=../api.schema.json
Product:
  operations:
    sylius_api_shop_product_get_collection:
      filters: [app.material] # appended to the built-in ones
    sylius_api_shop_product_get_by_slug (unset): ~ # removed
  fields:
    options: { name: optionValues }
    description: { removeGroups: ['sylius:shop:product:index'] }
ProductVariant:
  fields:
    createdAt: { groups: ['sylius:shop:product_variant:show'] }
    weight:
      groups: ['sylius:shop:product_variant:show']
      security: user.verified
