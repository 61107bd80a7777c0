# yaml-language-server: $schema=../api.schema.json
Store:
  defaults:
    list:
      order: { city: ASC }
  operations:
    app_shop_store_in_city:
      kind: list
      path: /shop/cities/{city}/stores
