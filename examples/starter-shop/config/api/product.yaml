# yaml-language-server: $schema=../api.schema.json
ProductVariant:
  fields:
    createdAt: { groups: ['sylius:shop:product_variant:show'] }
