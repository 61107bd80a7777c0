// Written by `cartwright client` from the OpenAPI document. Run that again instead of editing this.

export interface paths {
    "/api/v2/shop/addresses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List addresses */
        get: operations["sylius_api_shop_address_get_collection"];
        put?: never;
        /** Create an address */
        post: operations["sylius_api_shop_address_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/addresses/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an address */
        get: operations["sylius_api_shop_address_get"];
        /** Update an address */
        put: operations["sylius_api_shop_address_put"];
        post?: never;
        /** Delete an address */
        delete: operations["sylius_api_shop_address_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_shop_order_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/items/{id}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_shop_order_order_item_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/catalog-promotions/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a catalog promotion */
        get: operations["sylius_api_shop_catalog_promotion_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/channels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List channels */
        get: operations["sylius_api_shop_channel_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/channels/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a channel */
        get: operations["sylius_api_shop_channel_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/contact": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mails a message to the channel's contact address. */
        post: operations["sylius_api_shop_contact_post_send_contact_request"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/countries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List countries */
        get: operations["sylius_api_shop_country_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/countries/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a country */
        get: operations["sylius_api_shop_country_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/currencies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List currencies */
        get: operations["sylius_api_shop_currency_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/currencies/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a currency */
        get: operations["sylius_api_shop_currency_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Registers an account. */
        post: operations["sylius_api_shop_customer_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a customer */
        get: operations["sylius_api_shop_customer_get"];
        /** Update a customer */
        put: operations["sylius_api_shop_customer_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/{id}/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Changes the password, which ends all tokens. */
        put: operations["sylius_api_shop_customer_put_password"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/reset-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mails a reset token, if the address has an account. */
        post: operations["sylius_api_shop_customer_post_reset_password"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/reset-password/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Sets a new password with a reset token. */
        patch: operations["sylius_api_shop_customer_patch_reset_password"];
        trace?: never;
    };
    "/api/v2/shop/customers/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Signs in. */
        post: operations["sylius_api_shop_authentication_token"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/token/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Trades a refresh token for new tokens. */
        post: operations["cartwright_api_shop_token_refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/token/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Signs out: ends a refresh token and the access tokens that came with it. */
        post: operations["cartwright_api_shop_token_revoke"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mails a new verification token. */
        post: operations["sylius_api_shop_customer_post_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/customers/verify/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Verifies the account's e-mail address. */
        patch: operations["sylius_api_shop_customer_patch_verify"];
        trace?: never;
    };
    "/api/v2/shop/exchange-rates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List exchange rates */
        get: operations["sylius_api_shop_exchange_rate_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/exchange-rates/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an exchange rate */
        get: operations["sylius_api_shop_exchange_rate_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/locales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List locales */
        get: operations["sylius_api_shop_locale_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/locales/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a locale */
        get: operations["sylius_api_shop_locale_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/account/orders/{tokenValue}/payments/{paymentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Changes the payment method of a placed order. */
        patch: operations["sylius_api_shop_order_payment_patch_account"];
        trace?: never;
    };
    "/api/v2/shop/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List orders */
        get: operations["sylius_api_shop_order_get_collection"];
        put?: never;
        /** Picks up a cart. */
        post: operations["sylius_api_shop_order_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order */
        get: operations["sylius_api_shop_order_get"];
        /** Sets a cart's e-mail, addresses and coupon. */
        put: operations["sylius_api_shop_order_put"];
        post?: never;
        /** Deletes a cart. */
        delete: operations["sylius_api_shop_order_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Completes the checkout and places the order. */
        patch: operations["sylius_api_shop_order_patch_complete"];
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/items": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List order items */
        get: operations["sylius_api_shop_order_order_item_get_collection"];
        put?: never;
        /** Adds an item to a cart. */
        post: operations["sylius_api_shop_order_order_item_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/items/{orderItemId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order item */
        get: operations["sylius_api_shop_order_order_item_get"];
        put?: never;
        post?: never;
        /** Removes an item from a cart. */
        delete: operations["sylius_api_shop_order_order_item_delete"];
        options?: never;
        head?: never;
        /** Changes an item's quantity. */
        patch: operations["sylius_api_shop_order_order_item_patch"];
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/payments/{paymentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment */
        get: operations["sylius_api_shop_order_payment_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Chooses the payment method. */
        patch: operations["sylius_api_shop_order_payment_patch"];
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/payments/{paymentId}/configuration": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Gives what a storefront needs to start a payment with its gateway. */
        get: operations["sylius_api_shop_order_payment_get_configuration"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/shipments/{shipmentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipment */
        get: operations["sylius_api_shop_order_shipment_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Chooses the shipping method. */
        patch: operations["sylius_api_shop_order_shipment_patch"];
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/unit-summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Counts an order's units by state, with its shipments and what is refundable. */
        get: operations["cartwright_api_shop_order_get_unit_summary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/items/{id}/units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists an item's units. */
        get: operations["cartwright_api_shop_order_item_unit_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/shipments/{id}/units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists a shipment's units. */
        get: operations["cartwright_api_shop_shipment_unit_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/payments/{paymentId}/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists the payment methods offered for a cart. */
        get: operations["sylius_api_shop_order_payment_payment_method_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/payment-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payment methods */
        get: operations["sylius_api_shop_payment_method_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/payment-methods/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment method */
        get: operations["sylius_api_shop_payment_method_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/payment-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Asks a payment's gateway to take it, or how it stands. */
        post: operations["sylius_api_show_payment_request_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/payment-requests/{hash}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment request */
        get: operations["sylius_api_show_payment_request_get"];
        /** Sends an open request to its gateway again, with a new payload. */
        put: operations["sylius_api_show_payment_request_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List products */
        get: operations["sylius_api_shop_product_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products-by-slug/{slug}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Redirects to the product that is shown with this slug. */
        get: operations["sylius_api_shop_product_get_by_slug"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product */
        get: operations["sylius_api_shop_product_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Searches the products, and counts the results by taxon, option, attribute, price and stock. */
        get: operations["cartwright_api_shop_search_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-associations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product association */
        get: operations["sylius_api_shop_product_association_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-association-types/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product association type */
        get: operations["sylius_api_shop_product_association_type_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-attributes/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product attribute */
        get: operations["sylius_api_shop_product_attribute_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-attribute-values/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product attribute value */
        get: operations["sylius_api_shop_product_attribute_value_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products/{code}/attributes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product attribute values */
        get: operations["sylius_api_shop_product_product_attribute_value_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products/{code}/images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product image */
        get: operations["sylius_api_shop_product_product_image_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-options/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product option */
        get: operations["sylius_api_shop_product_option_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-options/{optionCode}/values/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product option value */
        get: operations["sylius_api_shop_product_option_product_option_value_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product reviews */
        get: operations["sylius_api_shop_product_review_get_collection"];
        put?: never;
        /** Adds a review, which is shown once it is accepted. */
        post: operations["sylius_api_shop_product_review_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-reviews/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product review */
        get: operations["sylius_api_shop_product_review_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/products/{code}/rich-result": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product as search engines read it */
        get: operations["sylius_api_shop_product_rich_result_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-taxons/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product taxon */
        get: operations["sylius_api_shop_product_taxon_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-variants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product variants */
        get: operations["sylius_api_shop_product_variant_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/product-variants/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product variant */
        get: operations["sylius_api_shop_product_variant_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/countries/{countryCode}/provinces/{provinceCode}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a province */
        get: operations["sylius_api_shop_country_province_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List refunds */
        get: operations["cartwright_api_shop_order_refund_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/refunds/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a refund */
        get: operations["cartwright_api_shop_order_refund_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/orders/{tokenValue}/shipments/{shipmentId}/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists the shipping methods offered for a cart, with their prices. */
        get: operations["sylius_api_shop_order_shipment_shipping_method_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/shipping-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipping methods */
        get: operations["sylius_api_shop_shipping_method_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/shipping-methods/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipping method */
        get: operations["sylius_api_shop_shipping_method_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/taxons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists the children of the channel's menu taxon. */
        get: operations["sylius_api_shop_taxon_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/taxons/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a taxon */
        get: operations["sylius_api_shop_taxon_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/shop/taxons/{code}/images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a taxon image */
        get: operations["sylius_api_shop_taxon_taxon_image_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/addresses/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an address */
        get: operations["sylius_api_admin_address_get"];
        /** Update an address */
        put: operations["sylius_api_admin_address_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/addresses/{id}/log-entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List address log entries */
        get: operations["sylius_api_admin_address_address_log_entry_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/adjustments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an adjustment */
        get: operations["sylius_api_admin_adjustment_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/order-item-units/{id}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_admin_order_item_unit_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/order-items/{id}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_admin_order_item_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_admin_order_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List adjustments */
        get: operations["sylius_api_admin_shipment_adjustment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List administrators */
        get: operations["sylius_api_admin_admin_user_get_collection"];
        put?: never;
        /** Create an administrator */
        post: operations["sylius_api_admin_admin_user_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an administrator */
        get: operations["sylius_api_admin_admin_user_get"];
        /** Update an administrator */
        put: operations["sylius_api_admin_admin_user_put"];
        post?: never;
        /** Delete an administrator */
        delete: operations["sylius_api_admin_admin_user_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/{id}/role": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Shows an administrator's role. Null is full access. */
        get: operations["cartwright_api_admin_admin_user_get_role"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/reset-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Mails a reset token, if the address has an account. */
        post: operations["sylius_api_admin_reset_password_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/reset-password/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Sets a new password with a reset token. */
        patch: operations["sylius_api_admin_reset_password_patch"];
        trace?: never;
    };
    "/api/v2/admin/administrators/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Signs in. */
        post: operations["sylius_api_admin_authentication_token"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/token/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Trades a refresh token for new tokens. */
        post: operations["cartwright_api_admin_token_refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/token/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Signs out: ends a refresh token and the access tokens that came with it. */
        post: operations["cartwright_api_admin_token_revoke"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List api keys */
        get: operations["cartwright_api_admin_api_key_get_collection"];
        put?: never;
        /** Create an api key */
        post: operations["cartwright_api_admin_api_key_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/api-keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an api key */
        get: operations["cartwright_api_admin_api_key_get"];
        /** Update an api key */
        put: operations["cartwright_api_admin_api_key_put"];
        post?: never;
        /** Revokes a key. */
        delete: operations["cartwright_api_admin_api_key_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/administrators/{id}/avatar-image": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an avatar image */
        get: operations["sylius_api_admin_admin_user_avatar_image_get"];
        put?: never;
        /** Sets an administrator's avatar, in place of any other. */
        post: operations["sylius_api_admin_admin_user_avatar_image_post"];
        /** Delete an avatar image */
        delete: operations["sylius_api_admin_admin_user_avatar_image_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/catalog-promotions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List catalog promotions */
        get: operations["sylius_api_admin_catalog_promotion_get_collection"];
        put?: never;
        /** Create a catalog promotion */
        post: operations["sylius_api_admin_catalog_promotion_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/catalog-promotions/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a catalog promotion */
        get: operations["sylius_api_admin_catalog_promotion_get"];
        /** Update a catalog promotion */
        put: operations["sylius_api_admin_catalog_promotion_put"];
        post?: never;
        /** Delete a catalog promotion */
        delete: operations["sylius_api_admin_catalog_promotion_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/channels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List channels */
        get: operations["sylius_api_admin_channel_get_collection"];
        put?: never;
        /** Create a channel */
        post: operations["sylius_api_admin_channel_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/channels/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a channel */
        get: operations["sylius_api_admin_channel_get"];
        /** Update a channel */
        put: operations["sylius_api_admin_channel_put"];
        post?: never;
        /** Delete a channel */
        delete: operations["sylius_api_admin_channel_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/channel-pricing-log-entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List channel pricing log entries */
        get: operations["sylius_api_admin_channel_pricing_log_entry_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/channel-pricing-log-entries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a channel pricing log entry */
        get: operations["sylius_api_admin_channel_pricing_log_entry_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/countries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List countries */
        get: operations["sylius_api_admin_country_get_collection"];
        put?: never;
        /** Create a country */
        post: operations["sylius_api_admin_country_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/countries/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a country */
        get: operations["sylius_api_admin_country_get"];
        /** Update a country */
        put: operations["sylius_api_admin_country_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/currencies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List currencies */
        get: operations["sylius_api_admin_currency_get_collection"];
        put?: never;
        /** Create a currency */
        post: operations["sylius_api_admin_currency_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/currencies/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a currency */
        get: operations["sylius_api_admin_currency_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List customers */
        get: operations["sylius_api_admin_customer_get_collection"];
        put?: never;
        /** Create a customer */
        post: operations["sylius_api_admin_customer_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a customer */
        get: operations["sylius_api_admin_customer_get"];
        /** Update a customer */
        put: operations["sylius_api_admin_customer_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customers/{id}/statistics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Sums a customer's fulfilled orders by channel. */
        get: operations["sylius_api_admin_customer_get_statistics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customers/{id}/user": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Deletes the account and keeps the customer. */
        delete: operations["sylius_api_admin_customer_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customer-groups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List customer groups */
        get: operations["sylius_api_admin_customer_group_get_collection"];
        put?: never;
        /** Create a customer group */
        post: operations["sylius_api_admin_customer_group_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/customer-groups/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a customer group */
        get: operations["sylius_api_admin_customer_group_get"];
        /** Update a customer group */
        put: operations["sylius_api_admin_customer_group_put"];
        post?: never;
        /** Delete a customer group */
        delete: operations["sylius_api_admin_customer_group_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/exchange-rates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List exchange rates */
        get: operations["sylius_api_admin_exchange_rate_get_collection"];
        put?: never;
        /** Create an exchange rate */
        post: operations["sylius_api_admin_exchange_rate_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/exchange-rates/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an exchange rate */
        get: operations["sylius_api_admin_exchange_rate_get"];
        /** Update an exchange rate */
        put: operations["sylius_api_admin_exchange_rate_put"];
        post?: never;
        /** Delete an exchange rate */
        delete: operations["sylius_api_admin_exchange_rate_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List imports */
        get: operations["cartwright_api_admin_import_get_collection"];
        put?: never;
        /** Uploads a product file, which a job then imports or previews. */
        post: operations["cartwright_api_admin_import_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/imports/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an import */
        get: operations["cartwright_api_admin_import_get"];
        put?: never;
        post?: never;
        /** Forgets an import, and cancels it if it has not ended. Imported products stay. */
        delete: operations["cartwright_api_admin_import_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/imports/{id}/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Imports the file of a preview. */
        post: operations["cartwright_api_admin_import_post_confirm"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/locales": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List locales */
        get: operations["sylius_api_admin_locale_get_collection"];
        put?: never;
        /** Create a locale */
        post: operations["sylius_api_admin_locale_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/locales/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a locale */
        get: operations["sylius_api_admin_locale_get"];
        put?: never;
        post?: never;
        /** Delete a locale */
        delete: operations["sylius_api_admin_locale_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List orders */
        get: operations["sylius_api_admin_order_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order */
        get: operations["sylius_api_admin_order_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Cancels an order, and returns its stock. */
        patch: operations["sylius_api_admin_order_patch_cancel"];
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/cancel-units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Cancels units that have not been sent, and returns their stock. */
        post: operations["cartwright_api_admin_order_post_cancel_units"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/resend-confirmation-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sends an order's confirmation again. */
        post: operations["sylius_api_admin_order_post_resend_confirmation_email"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/return-units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Takes back units that have been sent. */
        post: operations["cartwright_api_admin_order_post_return_units"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/unit-summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Counts an order's units by state, with its shipments and what is refundable. */
        get: operations["cartwright_api_admin_order_get_unit_summary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists who did what to an order, oldest first. */
        get: operations["cartwright_api_admin_order_history_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/order-items/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order item */
        get: operations["sylius_api_admin_order_item_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/order-item-units/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an order item unit */
        get: operations["sylius_api_admin_order_item_unit_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/order-items/{id}/units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists an item's units. */
        get: operations["cartwright_api_admin_order_item_unit_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists a shipment's units. */
        get: operations["cartwright_api_admin_shipment_unit_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payments */
        get: operations["sylius_api_admin_order_payment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payments */
        get: operations["sylius_api_admin_payment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment */
        get: operations["sylius_api_admin_payment_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments/{id}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Marks a payment as received, or captures it if its gateway holds the money. */
        patch: operations["sylius_api_admin_payment_patch_complete"];
        trace?: never;
    };
    "/api/v2/admin/payments/{id}/refund": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Marks a payment as refunded, or asks for the refund if its gateway has the money. */
        patch: operations["sylius_api_admin_payment_patch_refund"];
        trace?: never;
    };
    "/api/v2/admin/payment-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payment methods */
        get: operations["sylius_api_admin_payment_method_get_collection"];
        put?: never;
        /** Create a payment method */
        post: operations["sylius_api_admin_payment_method_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payment-methods/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment method */
        get: operations["sylius_api_admin_payment_method_get"];
        /** Update a payment method */
        put: operations["sylius_api_admin_payment_method_put"];
        post?: never;
        /** Delete a payment method */
        delete: operations["sylius_api_admin_payment_method_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payment-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists the requests of all payments, and where their money is. */
        get: operations["cartwright_api_admin_payment_request_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payment-requests/{hash}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a payment request */
        get: operations["sylius_api_admin_payment_request_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments/{paymentId}/payment-requests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List payment requests */
        get: operations["sylius_api_admin_payment_payment_request_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/products": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List products */
        get: operations["sylius_api_admin_product_get_collection"];
        put?: never;
        /** Create a product */
        post: operations["sylius_api_admin_product_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/products/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product */
        get: operations["sylius_api_admin_product_get"];
        /** Update a product */
        put: operations["sylius_api_admin_product_put"];
        post?: never;
        /** Delete a product */
        delete: operations["sylius_api_admin_product_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-associations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product associations */
        get: operations["sylius_api_admin_product_association_get_collection"];
        put?: never;
        /** Create a product association */
        post: operations["sylius_api_admin_product_association_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-associations/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product association */
        get: operations["sylius_api_admin_product_association_get"];
        /** Update a product association */
        put: operations["sylius_api_admin_product_association_put"];
        post?: never;
        /** Delete a product association */
        delete: operations["sylius_api_admin_product_association_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-association-types": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product association types */
        get: operations["sylius_api_admin_product_association_type_get_collection"];
        put?: never;
        /** Create a product association type */
        post: operations["sylius_api_admin_product_association_type_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-association-types/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product association type */
        get: operations["sylius_api_admin_product_association_type_get"];
        /** Update a product association type */
        put: operations["sylius_api_admin_product_association_type_put"];
        post?: never;
        /** Delete a product association type */
        delete: operations["sylius_api_admin_product_association_type_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-attributes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product attributes */
        get: operations["sylius_api_admin_product_attribute_get_collection"];
        put?: never;
        /** Create a product attribute */
        post: operations["sylius_api_admin_product_attribute_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-attributes/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product attribute */
        get: operations["sylius_api_admin_product_attribute_get"];
        /** Update a product attribute */
        put: operations["sylius_api_admin_product_attribute_put"];
        post?: never;
        /** Delete a product attribute */
        delete: operations["sylius_api_admin_product_attribute_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-attribute-values/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product attribute value */
        get: operations["sylius_api_admin_product_attribute_value_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/products/{code}/images": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product images */
        get: operations["sylius_api_admin_product_product_image_get_collection"];
        put?: never;
        /** Create a product image */
        post: operations["sylius_api_admin_product_product_image_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/products/{code}/images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product image */
        get: operations["sylius_api_admin_product_product_image_get"];
        /** Update a product image */
        put: operations["sylius_api_admin_product_product_image_put"];
        post?: never;
        /** Delete a product image */
        delete: operations["sylius_api_admin_product_product_image_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product options */
        get: operations["sylius_api_admin_product_option_get_collection"];
        put?: never;
        /** Create a product option */
        post: operations["sylius_api_admin_product_option_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-options/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product option */
        get: operations["sylius_api_admin_product_option_get"];
        /** Update a product option */
        put: operations["sylius_api_admin_product_option_put"];
        post?: never;
        /** Delete a product option */
        delete: operations["sylius_api_admin_product_option_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-options/{code}/values": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product option values */
        get: operations["sylius_api_admin_product_option_product_option_value_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-options/{optionCode}/values/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product option value */
        get: operations["sylius_api_admin_product_option_product_option_value_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product reviews */
        get: operations["sylius_api_admin_product_review_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-reviews/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product review */
        get: operations["sylius_api_admin_product_review_get"];
        /** Update a product review */
        put: operations["sylius_api_admin_product_review_put"];
        post?: never;
        /** Delete a product review */
        delete: operations["sylius_api_admin_product_review_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-reviews/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a product review */
        patch: operations["sylius_api_admin_product_review_patch_accept"];
        trace?: never;
    };
    "/api/v2/admin/product-reviews/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a product review */
        patch: operations["sylius_api_admin_product_review_patch_reject"];
        trace?: never;
    };
    "/api/v2/admin/product-taxons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product taxons */
        get: operations["sylius_api_admin_product_taxon_get_collection"];
        put?: never;
        /** Create a product taxon */
        post: operations["sylius_api_admin_product_taxon_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-taxons/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product taxon */
        get: operations["sylius_api_admin_product_taxon_get"];
        /** Update a product taxon */
        put: operations["sylius_api_admin_product_taxon_put"];
        post?: never;
        /** Delete a product taxon */
        delete: operations["sylius_api_admin_product_taxon_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-variants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List product variants */
        get: operations["sylius_api_admin_product_variant_get_collection"];
        put?: never;
        /** Create a product variant */
        post: operations["sylius_api_admin_product_variant_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/product-variants/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a product variant */
        get: operations["sylius_api_admin_product_variant_get"];
        /** Update a product variant */
        put: operations["sylius_api_admin_product_variant_put"];
        post?: never;
        /** Delete a product variant */
        delete: operations["sylius_api_admin_product_variant_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/promotions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List promotions */
        get: operations["sylius_api_admin_promotion_get_collection"];
        put?: never;
        /** Create a promotion */
        post: operations["sylius_api_admin_promotion_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/promotions/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a promotion */
        get: operations["sylius_api_admin_promotion_get"];
        /** Update a promotion */
        put: operations["sylius_api_admin_promotion_put"];
        post?: never;
        /** Delete a promotion */
        delete: operations["sylius_api_admin_promotion_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/promotions/{code}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a promotion */
        patch: operations["sylius_api_admin_promotion_patch_archive"];
        trace?: never;
    };
    "/api/v2/admin/promotions/{code}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a promotion */
        patch: operations["sylius_api_admin_promotion_patch_restore"];
        trace?: never;
    };
    "/api/v2/admin/promotions/{promotionCode}/coupons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List promotion coupons */
        get: operations["sylius_api_admin_promotion_promotion_coupon_get_collection"];
        put?: never;
        /** Create a promotion coupon */
        post: operations["sylius_api_admin_promotion_promotion_coupon_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/promotions/{promotionCode}/coupons/{couponCode}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a promotion coupon */
        get: operations["sylius_api_admin_promotion_promotion_coupon_get"];
        /** Update a promotion coupon */
        put: operations["sylius_api_admin_promotion_promotion_coupon_put"];
        post?: never;
        /** Delete a promotion coupon */
        delete: operations["sylius_api_admin_promotion_promotion_coupon_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/promotions/{promotionCode}/coupons/generate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Create a promotion coupon */
        post: operations["sylius_api_admin_promotion_promotion_coupon_post_generate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/countries/{code}/provinces": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List provinces */
        get: operations["sylius_api_admin_country_province_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/countries/{countryCode}/provinces/{provinceCode}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a province */
        get: operations["sylius_api_admin_country_province_get"];
        /** Update a province */
        put: operations["sylius_api_admin_country_province_put"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List refunds */
        get: operations["cartwright_api_admin_order_refund_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments/{id}/refund-quote": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Says what a refund would come to, and changes nothing. */
        post: operations["cartwright_api_admin_payment_post_refund_quote"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/payments/{id}/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Gives back what units have cost, and optionally the shipping. */
        post: operations["cartwright_api_admin_payment_refund_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/refunds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List refunds */
        get: operations["cartwright_api_admin_refund_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/refunds/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a refund */
        get: operations["cartwright_api_admin_refund_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/refunds/{id}/complete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Marks a pending refund as paid out. */
        patch: operations["cartwright_api_admin_refund_patch_complete"];
        trace?: never;
    };
    "/api/v2/admin/refunds/{id}/fail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Marks a refund as not paid out, which frees its units. */
        patch: operations["cartwright_api_admin_refund_patch_fail"];
        trace?: never;
    };
    "/api/v2/admin/permissions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Lists every resource with the caller's access to it. */
        get: operations["cartwright_api_admin_permissions_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List roles */
        get: operations["cartwright_api_admin_role_get_collection"];
        put?: never;
        /** Create a role */
        post: operations["cartwright_api_admin_role_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/roles/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a role */
        get: operations["cartwright_api_admin_role_get"];
        /** Update a role */
        put: operations["cartwright_api_admin_role_put"];
        post?: never;
        /** Delete a role */
        delete: operations["cartwright_api_admin_role_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/orders/{tokenValue}/shipments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipments */
        get: operations["sylius_api_admin_order_shipment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipments */
        get: operations["sylius_api_admin_shipment_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipment */
        get: operations["sylius_api_admin_shipment_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/resend-confirmation-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sends a shipment's confirmation again. */
        post: operations["sylius_api_admin_shipment_post_resend_confirmation_email"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/ship": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Marks a shipment as sent. */
        patch: operations["sylius_api_admin_shipment_patch_ship"];
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/ship-units": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sends some of a shipment's units, and gives the shipment that they left in. */
        post: operations["cartwright_api_admin_shipment_post_ship_units"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipments/{id}/split": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Moves units to a new shipment. */
        post: operations["cartwright_api_admin_shipment_post_split"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipping categories */
        get: operations["sylius_api_admin_shipping_category_get_collection"];
        put?: never;
        /** Create a shipping category */
        post: operations["sylius_api_admin_shipping_category_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-categories/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipping category */
        get: operations["sylius_api_admin_shipping_category_get"];
        /** Update a shipping category */
        put: operations["sylius_api_admin_shipping_category_put"];
        post?: never;
        /** Delete a shipping category */
        delete: operations["sylius_api_admin_shipping_category_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List shipping methods */
        get: operations["sylius_api_admin_shipping_method_get_collection"];
        put?: never;
        /** Create a shipping method */
        post: operations["sylius_api_admin_shipping_method_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-methods/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a shipping method */
        get: operations["sylius_api_admin_shipping_method_get"];
        /** Update a shipping method */
        put: operations["sylius_api_admin_shipping_method_put"];
        post?: never;
        /** Delete a shipping method */
        delete: operations["sylius_api_admin_shipping_method_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-methods/{code}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a shipping method */
        patch: operations["sylius_api_admin_shipping_method_patch_archive"];
        trace?: never;
    };
    "/api/v2/admin/shipping-methods/{code}/categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Shows a method's tax category, shipping category and category requirement. */
        get: operations["cartwright_api_admin_shipping_method_get_categories"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/shipping-methods/{code}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Update a shipping method */
        patch: operations["sylius_api_admin_shipping_method_patch_restore"];
        trace?: never;
    };
    "/api/v2/admin/statistics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Sums a channel's paid orders by day, month or year. */
        get: operations["sylius_api_admin_statistics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/tax-categories": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List tax categories */
        get: operations["sylius_api_admin_tax_category_get_collection"];
        put?: never;
        /** Create a tax category */
        post: operations["sylius_api_admin_tax_category_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/tax-categories/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a tax category */
        get: operations["sylius_api_admin_tax_category_get"];
        /** Update a tax category */
        put: operations["sylius_api_admin_tax_category_put"];
        post?: never;
        /** Delete a tax category */
        delete: operations["sylius_api_admin_tax_category_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/tax-rates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List tax rates */
        get: operations["sylius_api_admin_tax_rate_get_collection"];
        put?: never;
        /** Create a tax rate */
        post: operations["sylius_api_admin_tax_rate_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/tax-rates/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a tax rate */
        get: operations["sylius_api_admin_tax_rate_get"];
        /** Update a tax rate */
        put: operations["sylius_api_admin_tax_rate_put"];
        post?: never;
        /** Delete a tax rate */
        delete: operations["sylius_api_admin_tax_rate_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/taxons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List taxons */
        get: operations["sylius_api_admin_taxon_get_collection"];
        put?: never;
        /** Create a taxon */
        post: operations["sylius_api_admin_taxon_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/taxons/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a taxon */
        get: operations["sylius_api_admin_taxon_get"];
        /** Update a taxon */
        put: operations["sylius_api_admin_taxon_put"];
        post?: never;
        /** Deletes a taxon and all below it. */
        delete: operations["sylius_api_admin_taxon_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/taxons/{code}/images": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List taxon images */
        get: operations["sylius_api_admin_taxon_taxon_image_get_collection"];
        put?: never;
        /** Create a taxon image */
        post: operations["sylius_api_admin_taxon_taxon_image_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/taxons/{code}/images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a taxon image */
        get: operations["sylius_api_admin_taxon_taxon_image_get"];
        /** Update a taxon image */
        put: operations["sylius_api_admin_taxon_taxon_image_put"];
        post?: never;
        /** Delete a taxon image */
        delete: operations["sylius_api_admin_taxon_taxon_image_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List webhook deliveries */
        get: operations["cartwright_api_admin_webhook_delivery_get_collection"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-deliveries/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook delivery */
        get: operations["cartwright_api_admin_webhook_delivery_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-deliveries/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sends the same event to the same endpoint again, as a new delivery. */
        post: operations["cartwright_api_admin_webhook_delivery_post_replay"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List webhook endpoints */
        get: operations["cartwright_api_admin_webhook_endpoint_get_collection"];
        put?: never;
        /** Create a webhook endpoint */
        post: operations["cartwright_api_admin_webhook_endpoint_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-endpoints/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook endpoint */
        get: operations["cartwright_api_admin_webhook_endpoint_get"];
        /** Update a webhook endpoint */
        put: operations["cartwright_api_admin_webhook_endpoint_put"];
        post?: never;
        /** Deletes an endpoint with its deliveries. */
        delete: operations["cartwright_api_admin_webhook_endpoint_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/webhook-endpoints/{id}/rotate-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** Gives an endpoint a new secret. The former one signs too for 24 hours. */
        patch: operations["cartwright_api_admin_webhook_endpoint_patch_rotate_secret"];
        trace?: never;
    };
    "/api/v2/admin/webhook-endpoints/event-types": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Describes each type of event that an endpoint can subscribe to. */
        get: operations["cartwright_api_admin_webhook_endpoint_get_event_types"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/zones": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List zones */
        get: operations["sylius_api_admin_zone_get_collection"];
        put?: never;
        /** Create a zone */
        post: operations["sylius_api_admin_zone_post"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v2/admin/zones/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a zone */
        get: operations["sylius_api_admin_zone_get"];
        /** Update a zone */
        put: operations["sylius_api_admin_zone_put"];
        post?: never;
        /** Delete a zone */
        delete: operations["sylius_api_admin_zone_delete"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AddItem: {
            quantity: number;
            /** @description The ProductVariant's IRI, or the last part of it. */
            productVariant: string | number;
        };
        AddPaymentRequest: {
            /** @description Whatever the gateway asks for. */
            payload?: unknown;
            /** @description The Payment's IRI, or the last part of it. */
            paymentId: string | number;
            /** @description The PaymentMethod's IRI, or the last part of it. */
            paymentMethodCode: string | number;
            /** @description capture, authorize or status. */
            action?: string | null;
        };
        AddProductReview: {
            title: string;
            rating: number;
            comment: string;
            /** @description The Product's IRI, or the last part of it. */
            product: string | number;
            /**
             * Format: email
             * @description Defaults to the signed-in customer's.
             */
            email?: string | null;
        };
        AddRefund: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units?: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
            /** @description Also gives back what shipping has cost, after discounts and with tax. */
            shipping?: boolean;
            /** @description The money has gone back by other means, so no gateway is asked. */
            manual?: boolean;
            /** @description The customer does not see it. */
            note?: string | null;
        };
        "Address-sylius.admin.address.show": {
            id: number;
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode: string | null;
            provinceName: string | null;
        };
        "Address-sylius.admin.address.update": {
            firstName?: string;
            lastName?: string;
            phoneNumber?: string | null;
            company?: string | null;
            city?: string;
            street?: string;
            postcode?: string;
            countryCode?: string;
            provinceCode?: string | null;
            provinceName?: string | null;
        };
        "Address-sylius.admin.order.index": {
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceName: string | null;
        };
        "Address-sylius.admin.order.show": {
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceName: string | null;
        };
        "Address-sylius.shop.address.create": {
            firstName: string;
            lastName: string;
            phoneNumber?: string | null;
            company?: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode?: string | null;
            provinceName?: string | null;
        };
        "Address-sylius.shop.address.index": {
            id: number;
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode: string | null;
            provinceName: string | null;
        };
        "Address-sylius.shop.address.show": {
            id: number;
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode: string | null;
            provinceName: string | null;
        };
        "Address-sylius.shop.address.update": {
            firstName?: string;
            lastName?: string;
            phoneNumber?: string | null;
            company?: string | null;
            city?: string;
            street?: string;
            postcode?: string;
            countryCode?: string;
            provinceCode?: string | null;
            provinceName?: string | null;
        };
        "Address-sylius.shop.cart.show": {
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode: string | null;
            provinceName: string | null;
        };
        "Address-sylius.shop.cart.update": {
            firstName: string;
            lastName: string;
            phoneNumber?: string | null;
            company?: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode?: string | null;
            provinceName?: string | null;
        };
        "Address-sylius.shop.order.account.show": {
            firstName: string;
            lastName: string;
            phoneNumber: string | null;
            company: string | null;
            city: string;
            street: string;
            postcode: string;
            countryCode: string;
            provinceCode: string | null;
            provinceName: string | null;
        };
        "Address.jsonld-sylius.admin.address.show": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.admin.address.show"];
        "Address.jsonld-sylius.admin.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.admin.order.index"];
        "Address.jsonld-sylius.admin.order.show": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.admin.order.show"];
        "Address.jsonld-sylius.shop.address.index": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.shop.address.index"];
        "Address.jsonld-sylius.shop.address.show": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.shop.address.show"];
        "Address.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.shop.cart.show"];
        "Address.jsonld-sylius.shop.order.account.show": components["schemas"]["LinkedItem"] & components["schemas"]["Address-sylius.shop.order.account.show"];
        "AddressLogEntry-sylius.admin.address.log_entry.show": {
            action: string;
            /** @example 2026-03-01 14:05:00 */
            loggedAt: string;
            version: number;
            data: {
                [key: string]: unknown;
            } | unknown[] | null;
        };
        "AddressLogEntry.jsonld-sylius.admin.address.log_entry.show": components["schemas"]["LinkedItem"] & components["schemas"]["AddressLogEntry-sylius.admin.address.log_entry.show"];
        "Adjustment-sylius.admin.adjustment.show": {
            id: string;
            type: string;
            label: string | null;
            amount: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/order-items/1
             */
            orderItem: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/order-item-units/1
             */
            orderItemUnit: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipments/1
             */
            shipment: string | null;
            /** @description Shown, but not part of any payable amount. */
            neutral: boolean;
            /** @description Survives repricing. */
            locked: boolean;
        };
        "Adjustment-sylius.admin.order_item.index": {
            type: string;
            amount: number;
            /** @description Shown, but not part of any payable amount. */
            neutral: boolean;
            /** @description Survives repricing. */
            locked: boolean;
        };
        "Adjustment-sylius.admin.order_item_unit.index": {
            type: string;
            amount: number;
            /** @description Shown, but not part of any payable amount. */
            neutral: boolean;
            /** @description Survives repricing. */
            locked: boolean;
        };
        "Adjustment-sylius.admin.shipment.index": {
            type: string;
            amount: number;
            /** @description Shown, but not part of any payable amount. */
            neutral: boolean;
            /** @description Survives repricing. */
            locked: boolean;
        };
        "Adjustment-sylius.shop.cart.show": {
            id: string;
            type: string;
            label: string | null;
            amount: number;
            /** @description Shown, but not part of any payable amount. */
            neutral: boolean;
        };
        "Adjustment.jsonld-sylius.admin.adjustment.show": components["schemas"]["LinkedItem"] & components["schemas"]["Adjustment-sylius.admin.adjustment.show"];
        "Adjustment.jsonld-sylius.admin.order_item.index": components["schemas"]["LinkedItem"] & components["schemas"]["Adjustment-sylius.admin.order_item.index"];
        "Adjustment.jsonld-sylius.admin.order_item_unit.index": components["schemas"]["LinkedItem"] & components["schemas"]["Adjustment-sylius.admin.order_item_unit.index"];
        "Adjustment.jsonld-sylius.admin.shipment.index": components["schemas"]["LinkedItem"] & components["schemas"]["Adjustment-sylius.admin.shipment.index"];
        "Adjustment.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Adjustment-sylius.shop.cart.show"];
        "Administrator-sylius.admin.admin_user.create": {
            /** Format: email */
            email: string;
            username: string;
            plainPassword: string;
            /** @default false */
            enabled?: boolean;
            firstName?: string | null;
            lastName?: string | null;
            localeCode: string;
            /**
             * Format: iri-reference
             * @description Null is full access.
             * @example /api/v2/admin/roles/CODE
             */
            role?: string | null;
        };
        "Administrator-sylius.admin.admin_user.index": {
            id: number;
            email: string | null;
            username: string | null;
            enabled: boolean;
            firstName: string | null;
            lastName: string | null;
            localeCode: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/administrators/1/avatar-image
             */
            avatar: string | null;
            /** @example 2026-03-01 14:05:00 */
            verifiedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            lastLogin: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Administrator-sylius.admin.admin_user.role.show": {
            /**
             * Format: iri-reference
             * @description Null is full access.
             * @example /api/v2/admin/roles/CODE
             */
            role: string | null;
        };
        "Administrator-sylius.admin.admin_user.show": {
            id: number;
            email: string | null;
            username: string | null;
            enabled: boolean;
            firstName: string | null;
            lastName: string | null;
            localeCode: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/administrators/1/avatar-image
             */
            avatar: string | null;
            /** @example 2026-03-01 14:05:00 */
            verifiedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            lastLogin: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Administrator-sylius.admin.admin_user.update": {
            /** Format: email */
            email?: string;
            username?: string;
            plainPassword?: string | null;
            enabled?: boolean;
            firstName?: string | null;
            lastName?: string | null;
            localeCode?: string;
            /**
             * Format: iri-reference
             * @description Null is full access.
             * @example /api/v2/admin/roles/CODE
             */
            role?: string | null;
        };
        "Administrator.jsonld-sylius.admin.admin_user.index": components["schemas"]["LinkedItem"] & components["schemas"]["Administrator-sylius.admin.admin_user.index"];
        "Administrator.jsonld-sylius.admin.admin_user.role.show": components["schemas"]["LinkedItem"] & components["schemas"]["Administrator-sylius.admin.admin_user.role.show"];
        "Administrator.jsonld-sylius.admin.admin_user.show": components["schemas"]["LinkedItem"] & components["schemas"]["Administrator-sylius.admin.admin_user.show"];
        "AggregateRating.jsonld.sparse-sylius.shop.product_rich_result.show": components["schemas"]["LinkedValue"] & components["schemas"]["AggregateRating.sparse-sylius.shop.product_rich_result.show"];
        "AggregateRating.sparse-sylius.shop.product_rich_result.show": {
            ratingValue: number;
            reviewCount: number;
        };
        "ApiKey-sylius.admin.api_key.create": {
            name: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/roles/CODE
             */
            role?: string | null;
            /** @example 2026-03-01 14:05:00 */
            expiresAt?: string | null;
        };
        "ApiKey-sylius.admin.api_key.index": {
            id: number;
            name: string;
            /** @description The first characters of the key. */
            hint: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/roles/CODE
             */
            role: string | null;
            /**
             * Format: iri-reference
             * @description Who made it. The key never may do more than they may.
             * @example /api/v2/admin/administrators/1
             */
            owner: string;
            /** @example 2026-03-01 14:05:00 */
            expiresAt: string | null;
            /**
             * @description To the minute.
             * @example 2026-03-01 14:05:00
             */
            lastUsedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "ApiKey-sylius.admin.api_key.show": {
            id: number;
            name: string;
            /** @description The first characters of the key. */
            hint: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/roles/CODE
             */
            role: string | null;
            /**
             * Format: iri-reference
             * @description Who made it. The key never may do more than they may.
             * @example /api/v2/admin/administrators/1
             */
            owner: string;
            /** @example 2026-03-01 14:05:00 */
            expiresAt: string | null;
            /**
             * @description To the minute.
             * @example 2026-03-01 14:05:00
             */
            lastUsedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "ApiKey-sylius.admin.api_key.show_sylius.admin.api_key.secret.show": {
            id: number;
            name: string;
            /** @description Sent once, when the key is made. */
            key: string;
            /** @description The first characters of the key. */
            hint: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/roles/CODE
             */
            role: string | null;
            /**
             * Format: iri-reference
             * @description Who made it. The key never may do more than they may.
             * @example /api/v2/admin/administrators/1
             */
            owner: string;
            /** @example 2026-03-01 14:05:00 */
            expiresAt: string | null;
            /**
             * @description To the minute.
             * @example 2026-03-01 14:05:00
             */
            lastUsedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "ApiKey-sylius.admin.api_key.update": {
            name?: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/roles/CODE
             */
            role?: string | null;
            /** @example 2026-03-01 14:05:00 */
            expiresAt?: string | null;
        };
        "ApiKey.jsonld-sylius.admin.api_key.index": components["schemas"]["LinkedItem"] & components["schemas"]["ApiKey-sylius.admin.api_key.index"];
        "ApiKey.jsonld-sylius.admin.api_key.show": components["schemas"]["LinkedItem"] & components["schemas"]["ApiKey-sylius.admin.api_key.show"];
        "ApiKey.jsonld-sylius.admin.api_key.show_sylius.admin.api_key.secret.show": components["schemas"]["LinkedItem"] & components["schemas"]["ApiKey-sylius.admin.api_key.show_sylius.admin.api_key.secret.show"];
        "AvatarImage-sylius.admin.avatar_image.show": {
            id: number;
            path: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/administrators/1
             */
            owner: string;
        };
        "AvatarImage.jsonld-sylius.admin.avatar_image.show": components["schemas"]["LinkedItem"] & components["schemas"]["AvatarImage-sylius.admin.avatar_image.show"];
        CancelUnits: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
            /** @description For the order's history. The customer does not see it. */
            note?: string | null;
        };
        "CatalogPromotion-sylius.admin.catalog_promotion.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            channels?: string[];
            /** @example 2026-03-01 14:05:00 */
            startDate?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate?: string | null;
            /** @default 0 */
            priority?: number;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.create"];
            } | components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.create"][];
            scopes?: components["schemas"]["CatalogPromotionScope-sylius.admin.catalog_promotion.create"][];
            actions?: components["schemas"]["CatalogPromotionAction-sylius.admin.catalog_promotion.create"][];
            /** @default true */
            enabled?: boolean;
            /** @default false */
            exclusive?: boolean;
        };
        "CatalogPromotion-sylius.admin.catalog_promotion.update": {
            name?: string;
            channels?: string[];
            /** @example 2026-03-01 14:05:00 */
            startDate?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate?: string | null;
            priority?: number;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.update"] | string;
            } | (components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.update"] | string)[];
            scopes?: (components["schemas"]["CatalogPromotionScope-sylius.admin.catalog_promotion.update"] | string)[];
            actions?: (components["schemas"]["CatalogPromotionAction-sylius.admin.catalog_promotion.update"] | string)[];
            enabled?: boolean;
            exclusive?: boolean;
        };
        "CatalogPromotion-sylius.admin.product_variant.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
        };
        "CatalogPromotion-sylius.admin.product_variant.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
        };
        "CatalogPromotion-sylius.shop.catalog_promotion.show": {
            id: number;
            label: string | null;
        };
        "CatalogPromotion.base-sylius.admin.catalog_promotion.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            startDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate: string | null;
            priority: number;
            state: string;
            enabled: boolean;
            exclusive: boolean;
        };
        "CatalogPromotion.base-sylius.admin.catalog_promotion.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            startDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate: string | null;
            priority: number;
            state: string;
            enabled: boolean;
            exclusive: boolean;
        };
        "CatalogPromotion.jsonld-sylius.admin.catalog_promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotion.base-sylius.admin.catalog_promotion.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.index"];
            } | components["schemas"]["CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.index"][];
            scopes: components["schemas"]["CatalogPromotionScope.jsonld-sylius.admin.catalog_promotion.index"][];
            actions: components["schemas"]["CatalogPromotionAction.jsonld-sylius.admin.catalog_promotion.index"][];
        };
        "CatalogPromotion.jsonld-sylius.admin.catalog_promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotion.base-sylius.admin.catalog_promotion.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.show"];
            } | components["schemas"]["CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.show"][];
            scopes: components["schemas"]["CatalogPromotionScope.jsonld-sylius.admin.catalog_promotion.show"][];
            actions: components["schemas"]["CatalogPromotionAction.jsonld-sylius.admin.catalog_promotion.show"][];
        };
        "CatalogPromotion.jsonld-sylius.admin.product_variant.index": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotion-sylius.admin.product_variant.index"];
        "CatalogPromotion.jsonld-sylius.admin.product_variant.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotion-sylius.admin.product_variant.show"];
        "CatalogPromotion.jsonld-sylius.shop.catalog_promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotion-sylius.shop.catalog_promotion.show"];
        "CatalogPromotionAction-sylius.admin.catalog_promotion.create": {
            type: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionAction-sylius.admin.catalog_promotion.index": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionAction-sylius.admin.catalog_promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionAction-sylius.admin.catalog_promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            type?: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionAction.jsonld-sylius.admin.catalog_promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionAction-sylius.admin.catalog_promotion.index"];
        "CatalogPromotionAction.jsonld-sylius.admin.catalog_promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionAction-sylius.admin.catalog_promotion.show"];
        "CatalogPromotionScope-sylius.admin.catalog_promotion.create": {
            type: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionScope-sylius.admin.catalog_promotion.index": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionScope-sylius.admin.catalog_promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionScope-sylius.admin.catalog_promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            type?: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "CatalogPromotionScope.jsonld-sylius.admin.catalog_promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionScope-sylius.admin.catalog_promotion.index"];
        "CatalogPromotionScope.jsonld-sylius.admin.catalog_promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionScope-sylius.admin.catalog_promotion.show"];
        "CatalogPromotionTranslation-sylius.admin.catalog_promotion.create": {
            label?: string | null;
            description?: string | null;
            locale?: string;
        };
        "CatalogPromotionTranslation-sylius.admin.catalog_promotion.index": {
            label: string | null;
            description: string | null;
        };
        "CatalogPromotionTranslation-sylius.admin.catalog_promotion.show": {
            label: string | null;
            description: string | null;
        };
        "CatalogPromotionTranslation-sylius.admin.catalog_promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            label?: string | null;
            description?: string | null;
            locale?: string;
        };
        "CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.index"];
        "CatalogPromotionTranslation.jsonld-sylius.admin.catalog_promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["CatalogPromotionTranslation-sylius.admin.catalog_promotion.show"];
        ChangePassword: {
            newPassword: string;
            confirmNewPassword: string;
            currentPassword: string;
        };
        ChangeQuantity: {
            quantity: number;
        };
        "Channel-sylius.admin.channel.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @default true */
            enabled?: boolean;
            description?: string | null;
            hostname?: string | null;
            color?: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            baseCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/locales/CODE
             */
            defaultLocale: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            defaultTaxZone?: string | null;
            taxCalculationStrategy: string;
            currencies?: string[];
            locales?: string[];
            countries?: string[];
            themeName?: string | null;
            /** Format: email */
            contactEmail?: string | null;
            contactPhoneNumber?: string | null;
            /** @default false */
            skippingShippingStepAllowed?: boolean;
            /** @default false */
            skippingPaymentStepAllowed?: boolean;
            /** @default true */
            accountVerificationRequired?: boolean;
            /** @default false */
            shippingAddressInCheckoutRequired?: boolean;
            shopBillingData?: components["schemas"]["ShopBillingData-sylius.admin.channel.create"] | null;
            channelPriceHistoryConfig?: components["schemas"]["ChannelPriceHistoryConfig-sylius.admin.channel.create"] | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            menuTaxon?: string | null;
        };
        "Channel-sylius.admin.channel.update": {
            name?: string;
            enabled?: boolean;
            description?: string | null;
            hostname?: string | null;
            color?: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/locales/CODE
             */
            defaultLocale?: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            defaultTaxZone?: string | null;
            taxCalculationStrategy?: string;
            currencies?: string[];
            locales?: string[];
            countries?: string[];
            themeName?: string | null;
            /** Format: email */
            contactEmail?: string | null;
            contactPhoneNumber?: string | null;
            skippingShippingStepAllowed?: boolean;
            skippingPaymentStepAllowed?: boolean;
            accountVerificationRequired?: boolean;
            shippingAddressInCheckoutRequired?: boolean;
            shopBillingData?: components["schemas"]["ShopBillingData-sylius.admin.channel.update"] | null;
            channelPriceHistoryConfig?: components["schemas"]["ChannelPriceHistoryConfig-sylius.admin.channel.update"] | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            menuTaxon?: string | null;
        };
        "Channel-sylius.shop.channel.index": {
            /** @example MY_CODE */
            code: string;
            name: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            baseCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/locales/CODE
             */
            defaultLocale: string;
            currencies: string[];
            locales: string[];
        };
        "Channel-sylius.shop.channel.show": {
            /** @example MY_CODE */
            code: string;
            name: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            baseCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/locales/CODE
             */
            defaultLocale: string;
            currencies: string[];
            locales: string[];
        };
        "Channel.base-sylius.admin.channel.index": {
            /** @example MY_CODE */
            code: string;
            name: string;
            enabled: boolean;
            description: string | null;
            hostname: string | null;
            color: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            baseCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/locales/CODE
             */
            defaultLocale: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            defaultTaxZone: string | null;
            taxCalculationStrategy: string;
            currencies: string[];
            locales: string[];
            countries: string[];
            themeName: string | null;
            contactEmail: string | null;
            contactPhoneNumber: string | null;
            skippingShippingStepAllowed: boolean;
            skippingPaymentStepAllowed: boolean;
            accountVerificationRequired: boolean;
            shippingAddressInCheckoutRequired: boolean;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            menuTaxon: string | null;
        };
        "Channel.base-sylius.admin.channel.show": {
            /** @example MY_CODE */
            code: string;
            name: string;
            enabled: boolean;
            description: string | null;
            hostname: string | null;
            color: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            baseCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/locales/CODE
             */
            defaultLocale: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            defaultTaxZone: string | null;
            taxCalculationStrategy: string;
            currencies: string[];
            locales: string[];
            countries: string[];
            themeName: string | null;
            contactEmail: string | null;
            contactPhoneNumber: string | null;
            skippingShippingStepAllowed: boolean;
            skippingPaymentStepAllowed: boolean;
            accountVerificationRequired: boolean;
            shippingAddressInCheckoutRequired: boolean;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            menuTaxon: string | null;
        };
        "Channel.jsonld-sylius.admin.channel.index": components["schemas"]["LinkedItem"] & components["schemas"]["Channel.base-sylius.admin.channel.index"] & {
            shopBillingData: components["schemas"]["ShopBillingData.jsonld-sylius.admin.channel.index"] | null;
            channelPriceHistoryConfig: components["schemas"]["ChannelPriceHistoryConfig.jsonld-sylius.admin.channel.index"] | null;
        };
        "Channel.jsonld-sylius.admin.channel.show": components["schemas"]["LinkedItem"] & components["schemas"]["Channel.base-sylius.admin.channel.show"] & {
            shopBillingData: components["schemas"]["ShopBillingData.jsonld-sylius.admin.channel.show"] | null;
            channelPriceHistoryConfig: components["schemas"]["ChannelPriceHistoryConfig.jsonld-sylius.admin.channel.show"] | null;
        };
        "Channel.jsonld-sylius.shop.channel.index": components["schemas"]["LinkedItem"] & components["schemas"]["Channel-sylius.shop.channel.index"];
        "Channel.jsonld-sylius.shop.channel.show": components["schemas"]["LinkedItem"] & components["schemas"]["Channel-sylius.shop.channel.show"];
        "ChannelPriceHistoryConfig-sylius.admin.channel.create": {
            /** @default true */
            lowestPriceForDiscountedProductsVisible?: boolean;
            /** @default 30 */
            lowestPriceForDiscountedProductsCheckingPeriod?: number;
            taxonsExcludedFromShowingLowestPrice?: string[];
        };
        "ChannelPriceHistoryConfig-sylius.admin.channel.index": {
            lowestPriceForDiscountedProductsVisible: boolean;
            lowestPriceForDiscountedProductsCheckingPeriod: number;
            taxonsExcludedFromShowingLowestPrice: string[];
        };
        "ChannelPriceHistoryConfig-sylius.admin.channel.show": {
            lowestPriceForDiscountedProductsVisible: boolean;
            lowestPriceForDiscountedProductsCheckingPeriod: number;
            taxonsExcludedFromShowingLowestPrice: string[];
        };
        "ChannelPriceHistoryConfig-sylius.admin.channel.update": {
            lowestPriceForDiscountedProductsVisible?: boolean;
            lowestPriceForDiscountedProductsCheckingPeriod?: number;
            taxonsExcludedFromShowingLowestPrice?: string[];
        };
        "ChannelPriceHistoryConfig.jsonld-sylius.admin.channel.index": components["schemas"]["LinkedValue"] & components["schemas"]["ChannelPriceHistoryConfig-sylius.admin.channel.index"];
        "ChannelPriceHistoryConfig.jsonld-sylius.admin.channel.show": components["schemas"]["LinkedValue"] & components["schemas"]["ChannelPriceHistoryConfig-sylius.admin.channel.show"];
        "ChannelPricing-sylius.admin.product_variant.create": {
            channelCode?: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price?: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice?: number | null;
            /** @default 0 */
            minimumPrice?: number | null;
        };
        "ChannelPricing-sylius.admin.product_variant.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            channelCode?: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price?: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice?: number | null;
            minimumPrice?: number | null;
        };
        "ChannelPricing.base-sylius.admin.product_variant.index": {
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice: number | null;
            minimumPrice: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            lowestPriceBeforeDiscount: number | null;
        };
        "ChannelPricing.base-sylius.admin.product_variant.show": {
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice: number | null;
            minimumPrice: number | null;
            /**
             * @description In minor units.
             * @example 1999
             */
            lowestPriceBeforeDiscount: number | null;
        };
        "ChannelPricing.jsonld-sylius.admin.product_variant.index": components["schemas"]["LinkedItem"] & components["schemas"]["ChannelPricing.base-sylius.admin.product_variant.index"] & {
            appliedPromotions: components["schemas"]["CatalogPromotion.jsonld-sylius.admin.product_variant.index"][];
        };
        "ChannelPricing.jsonld-sylius.admin.product_variant.show": components["schemas"]["LinkedItem"] & components["schemas"]["ChannelPricing.base-sylius.admin.product_variant.show"] & {
            appliedPromotions: components["schemas"]["CatalogPromotion.jsonld-sylius.admin.product_variant.show"][];
        };
        "ChannelPricingLogEntry-sylius.admin.channel_pricing_log_entry.index": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-variants/CODE/channel-pricings/CHANNELCODE
             */
            channelPricing: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice: number | null;
            /** @example 2026-03-01 14:05:00 */
            loggedAt: string;
        };
        "ChannelPricingLogEntry-sylius.admin.channel_pricing_log_entry.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-variants/CODE/channel-pricings/CHANNELCODE
             */
            channelPricing: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            price: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalPrice: number | null;
            /** @example 2026-03-01 14:05:00 */
            loggedAt: string;
        };
        "ChannelPricingLogEntry.jsonld-sylius.admin.channel_pricing_log_entry.index": components["schemas"]["LinkedItem"] & components["schemas"]["ChannelPricingLogEntry-sylius.admin.channel_pricing_log_entry.index"];
        "ChannelPricingLogEntry.jsonld-sylius.admin.channel_pricing_log_entry.show": components["schemas"]["LinkedItem"] & components["schemas"]["ChannelPricingLogEntry-sylius.admin.channel_pricing_log_entry.show"];
        ChoosePaymentMethod: {
            /** @description The PaymentMethod's IRI, or the last part of it. */
            paymentMethod: string | number;
        };
        ChooseShippingMethod: {
            /** @description The ShippingMethod's IRI, or the last part of it. */
            shippingMethod: string | number;
        };
        CompleteOrder: {
            notes?: string | null;
        };
        "ConstraintViolationList.jsonld": {
            /** Format: iri-reference */
            "@context": string;
            "@type": string;
            "hydra:title": string;
            "hydra:description": string;
            violations: components["schemas"]["Violation"][];
        };
        Contact: {
            /**
             * Format: email
             * @description Where to reply. Defaults to the signed-in customer's.
             */
            email?: string | null;
            message?: string | null;
        };
        "Country-sylius.admin.country.create": {
            code: string;
            /** @default true */
            enabled?: boolean;
            provinces?: components["schemas"]["Province-sylius.admin.country.create"][];
        };
        "Country-sylius.admin.country.index": {
            id: number;
            code: string;
            name: string;
            enabled: boolean;
            provinces: string[];
        };
        "Country-sylius.admin.country.show": {
            id: number;
            code: string;
            name: string;
            enabled: boolean;
            provinces: string[];
        };
        "Country-sylius.admin.country.update": {
            enabled?: boolean;
            provinces?: (components["schemas"]["Province-sylius.admin.country.update"] | string)[];
        };
        "Country.base-sylius.shop.country.show": {
            code: string;
            name: string;
        };
        "Country.jsonld-sylius.admin.country.index": components["schemas"]["LinkedItem"] & components["schemas"]["Country-sylius.admin.country.index"];
        "Country.jsonld-sylius.admin.country.show": components["schemas"]["LinkedItem"] & components["schemas"]["Country-sylius.admin.country.show"];
        "Country.jsonld-sylius.shop.country.show": components["schemas"]["LinkedItem"] & components["schemas"]["Country.base-sylius.shop.country.show"] & {
            provinces: components["schemas"]["Province.jsonld-sylius.shop.country.show"][];
        };
        Credentials: {
            /** @description An e-mail address or a username. */
            email: string;
            password: string;
            /**
             * @description Also returns a `refreshToken`.
             * @default false
             */
            refresh?: boolean;
        };
        "Currency-sylius.admin.currency.create": {
            code: string;
        };
        "Currency-sylius.admin.currency.index": {
            code: string;
            name: string;
        };
        "Currency-sylius.admin.currency.show": {
            code: string;
            name: string;
        };
        "Currency-sylius.shop.currency.index": {
            code: string;
            name: string;
        };
        "Currency-sylius.shop.currency.show": {
            code: string;
            name: string;
        };
        "Currency.jsonld-sylius.admin.currency.index": components["schemas"]["LinkedItem"] & components["schemas"]["Currency-sylius.admin.currency.index"];
        "Currency.jsonld-sylius.admin.currency.show": components["schemas"]["LinkedItem"] & components["schemas"]["Currency-sylius.admin.currency.show"];
        "Currency.jsonld-sylius.shop.currency.index": components["schemas"]["LinkedItem"] & components["schemas"]["Currency-sylius.shop.currency.index"];
        "Currency.jsonld-sylius.shop.currency.show": components["schemas"]["LinkedItem"] & components["schemas"]["Currency-sylius.shop.currency.show"];
        "Customer-sylius.admin.customer.create": {
            /** Format: email */
            email: string;
            firstName?: string | null;
            lastName?: string | null;
            user?: components["schemas"]["ShopUser-sylius.admin.customer.create"] | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customer-groups/CODE
             */
            group?: string | null;
            /**
             * @default u
             * @enum {string}
             */
            gender?: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday?: string | null;
            phoneNumber?: string | null;
            /** @default false */
            subscribedToNewsletter?: boolean;
        };
        "Customer-sylius.admin.customer.update": {
            /** Format: email */
            email?: string;
            firstName?: string | null;
            lastName?: string | null;
            user?: (components["schemas"]["ShopUser-sylius.admin.customer.update"] | string) | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customer-groups/CODE
             */
            group?: string | null;
            /** @enum {string} */
            gender?: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday?: string | null;
            phoneNumber?: string | null;
            subscribedToNewsletter?: boolean;
        };
        "Customer-sylius.shop.cart.show": {
            email: string;
        };
        "Customer-sylius.shop.customer.update": {
            /** Format: email */
            email?: string;
            firstName?: string;
            lastName?: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/addresses/1
             */
            defaultAddress?: string | null;
            /** @enum {string} */
            gender?: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday?: string | null;
            phoneNumber?: string | null;
            subscribedToNewsletter?: boolean;
        };
        "Customer-sylius.shop.product_review.index": {
            firstName: string | null;
        };
        "Customer-sylius.shop.product_review.show": {
            firstName: string | null;
        };
        "Customer.base-sylius.admin.customer.index": {
            id: number;
            email: string;
            firstName: string | null;
            lastName: string | null;
            fullName: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/addresses/1
             */
            defaultAddress: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customer-groups/CODE
             */
            group: string | null;
            /** @enum {string} */
            gender: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday: string | null;
            phoneNumber: string | null;
            subscribedToNewsletter: boolean;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "Customer.base-sylius.admin.customer.show": {
            id: number;
            email: string;
            firstName: string | null;
            lastName: string | null;
            fullName: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/addresses/1
             */
            defaultAddress: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customer-groups/CODE
             */
            group: string | null;
            /** @enum {string} */
            gender: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday: string | null;
            phoneNumber: string | null;
            subscribedToNewsletter: boolean;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "Customer.base-sylius.shop.customer.show": {
            email: string;
            firstName: string | null;
            lastName: string | null;
            fullName: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/addresses/1
             */
            defaultAddress: string | null;
            /** @enum {string} */
            gender: "u" | "m" | "f";
            /** @example 2026-03-01 14:05:00 */
            birthday: string | null;
            phoneNumber: string | null;
            subscribedToNewsletter: boolean;
        };
        "Customer.jsonld-sylius.admin.customer.index": components["schemas"]["LinkedItem"] & components["schemas"]["Customer.base-sylius.admin.customer.index"] & {
            user: components["schemas"]["ShopUser.jsonld-sylius.admin.customer.index"] | null;
        };
        "Customer.jsonld-sylius.admin.customer.show": components["schemas"]["LinkedItem"] & components["schemas"]["Customer.base-sylius.admin.customer.show"] & {
            user: components["schemas"]["ShopUser.jsonld-sylius.admin.customer.show"] | null;
        };
        "Customer.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Customer-sylius.shop.cart.show"];
        "Customer.jsonld-sylius.shop.customer.show": components["schemas"]["LinkedItem"] & components["schemas"]["Customer.base-sylius.shop.customer.show"] & {
            user: components["schemas"]["ShopUser.jsonld-sylius.shop.customer.show"] | null;
        };
        "Customer.jsonld-sylius.shop.product_review.index": components["schemas"]["LinkedItem"] & components["schemas"]["Customer-sylius.shop.product_review.index"];
        "Customer.jsonld-sylius.shop.product_review.show": components["schemas"]["LinkedItem"] & components["schemas"]["Customer-sylius.shop.product_review.show"];
        "CustomerGroup-sylius.admin.customer_group.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
        };
        "CustomerGroup-sylius.admin.customer_group.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
        };
        "CustomerGroup-sylius.admin.customer_group.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
        };
        "CustomerGroup-sylius.admin.customer_group.update": {
            name?: string;
        };
        "CustomerGroup.jsonld-sylius.admin.customer_group.index": components["schemas"]["LinkedItem"] & components["schemas"]["CustomerGroup-sylius.admin.customer_group.index"];
        "CustomerGroup.jsonld-sylius.admin.customer_group.show": components["schemas"]["LinkedItem"] & components["schemas"]["CustomerGroup-sylius.admin.customer_group.show"];
        "Error.jsonld": {
            /** Format: iri-reference */
            "@context": string;
            "@type": string;
            "hydra:title": string;
            "hydra:description": string;
        };
        "ExchangeRate-sylius.admin.exchange_rate.create": {
            /** @default 0 */
            ratio?: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            sourceCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            targetCurrency: string;
        };
        "ExchangeRate-sylius.admin.exchange_rate.index": {
            id: number;
            ratio: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            sourceCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            targetCurrency: string;
        };
        "ExchangeRate-sylius.admin.exchange_rate.show": {
            id: number;
            ratio: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            sourceCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/currencies/CODE
             */
            targetCurrency: string;
        };
        "ExchangeRate-sylius.admin.exchange_rate.update": {
            ratio?: number;
        };
        "ExchangeRate-sylius.shop.exchange_rate.index": {
            id: number;
            ratio: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            sourceCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            targetCurrency: string;
        };
        "ExchangeRate-sylius.shop.exchange_rate.show": {
            id: number;
            ratio: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            sourceCurrency: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/currencies/CODE
             */
            targetCurrency: string;
        };
        "ExchangeRate.jsonld-sylius.admin.exchange_rate.index": components["schemas"]["LinkedItem"] & components["schemas"]["ExchangeRate-sylius.admin.exchange_rate.index"];
        "ExchangeRate.jsonld-sylius.admin.exchange_rate.show": components["schemas"]["LinkedItem"] & components["schemas"]["ExchangeRate-sylius.admin.exchange_rate.show"];
        "ExchangeRate.jsonld-sylius.shop.exchange_rate.index": components["schemas"]["LinkedItem"] & components["schemas"]["ExchangeRate-sylius.shop.exchange_rate.index"];
        "ExchangeRate.jsonld-sylius.shop.exchange_rate.show": components["schemas"]["LinkedItem"] & components["schemas"]["ExchangeRate-sylius.shop.exchange_rate.show"];
        "GatewayConfig-sylius.admin.payment_method.create": {
            config?: {
                [key: string]: unknown;
            } | unknown[];
            gatewayName: string;
            factoryName: string;
        };
        "GatewayConfig-sylius.admin.payment_method.index": {
            config: {
                [key: string]: unknown;
            } | unknown[];
            gatewayName: string;
            factoryName: string;
        };
        "GatewayConfig-sylius.admin.payment_method.show": {
            config: {
                [key: string]: unknown;
            } | unknown[];
            gatewayName: string;
            factoryName: string;
        };
        "GatewayConfig-sylius.admin.payment_method.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            config?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "GatewayConfig.jsonld-sylius.admin.payment_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["GatewayConfig-sylius.admin.payment_method.index"];
        "GatewayConfig.jsonld-sylius.admin.payment_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["GatewayConfig-sylius.admin.payment_method.show"];
        GenerateCoupons: {
            prefix?: string | null;
            /** @description How many random hexadecimal digits each code has. */
            codeLength: number;
            suffix?: string | null;
            amount: number;
            /** @example 2026-03-01 14:05:00 */
            expiresAt?: string | null;
            usageLimit?: number | null;
        };
        "Import-sylius.admin.import.index_sylius.admin.import.show": {
            id: number;
            fileName: string | null;
            /** @enum {string} */
            state: "queued" | "running" | "previewed" | "completed" | "failed" | "expired";
            /** @description True for a preview, until it is confirmed. */
            dryRun: boolean;
            channelCode: string | null;
            taxCategoryCode: string | null;
            encoding: string | null;
            variantsDone: number;
            /** @description Null until the file has been read. */
            variantsTotal: number | null;
            summary: {
                dryRun: boolean;
                channel: string;
                currency: string;
                products: {
                    created: number;
                    updated: number;
                    unchanged: number;
                };
                variants: {
                    created: number;
                    updated: number;
                    unchanged: number;
                };
                images: number;
                /** @description In minor units. */
                priceSum: number;
                ignoredColumns: string[];
                warnings: string[];
            } | null;
            /** @description Why it failed. */
            errors: {
                row: number | null;
                column: string | null;
                cause: string;
            }[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            finishedAt: string | null;
        };
        "Import.jsonld-sylius.admin.import.index_sylius.admin.import.show": components["schemas"]["LinkedItem"] & components["schemas"]["Import-sylius.admin.import.index_sylius.admin.import.show"];
        IriTemplate: {
            "@type": string;
            "hydra:template": string;
            "hydra:variableRepresentation": string;
            "hydra:mapping": {
                "@type": string;
                variable: string;
                property: string | null;
                required: boolean;
            }[];
        };
        LinkedItem: {
            "@context"?: string | {
                [key: string]: unknown;
            } | unknown[];
            /** Format: iri-reference */
            "@id": string;
            "@type": string;
        };
        LinkedValue: {
            "@context"?: string | {
                [key: string]: unknown;
            } | unknown[];
            "@type": string;
        };
        "Locale-sylius.admin.locale.create": {
            code: string;
        };
        "Locale-sylius.admin.locale.index": {
            id: number;
            code: string;
            name: string;
        };
        "Locale-sylius.admin.locale.show": {
            id: number;
            code: string;
            name: string;
        };
        "Locale-sylius.shop.locale.index": {
            code: string;
            name: string;
        };
        "Locale-sylius.shop.locale.show": {
            code: string;
            name: string;
        };
        "Locale.jsonld-sylius.admin.locale.index": components["schemas"]["LinkedItem"] & components["schemas"]["Locale-sylius.admin.locale.index"];
        "Locale.jsonld-sylius.admin.locale.show": components["schemas"]["LinkedItem"] & components["schemas"]["Locale-sylius.admin.locale.show"];
        "Locale.jsonld-sylius.shop.locale.index": components["schemas"]["LinkedItem"] & components["schemas"]["Locale-sylius.shop.locale.index"];
        "Locale.jsonld-sylius.shop.locale.show": components["schemas"]["LinkedItem"] & components["schemas"]["Locale-sylius.shop.locale.show"];
        "Offer.jsonld.sparse-sylius.shop.product_rich_result.show": components["schemas"]["LinkedValue"] & components["schemas"]["Offer.sparse-sylius.shop.product_rich_result.show"];
        "Offer.sparse-sylius.shop.product_rich_result.show": {
            sku: string;
            name?: string;
            /**
             * @description In major units.
             * @example 19.99
             */
            price: string;
            /** @example USD */
            priceCurrency: string;
            /** @enum {string} */
            availability: "https://schema.org/InStock" | "https://schema.org/OutOfStock";
        };
        "Order-sylius.shop.order.index": {
            number: string | null;
            tokenValue: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/channels/CODE
             */
            channel: string;
            state: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsSubtotal: number;
        };
        "Order.base-sylius.admin.order.index": {
            id: number;
            number: string | null;
            tokenValue: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/channels/CODE
             */
            channel: string;
            currencyCode: string;
            localeCode: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customers/1
             */
            customer: string | null;
            state: string;
            checkoutState: string;
            paymentState: string;
            shippingState: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsSubtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            orderPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTaxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxIncludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxExcludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            notes: string | null;
        };
        "Order.base-sylius.admin.order.show": {
            id: number;
            number: string | null;
            tokenValue: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/channels/CODE
             */
            channel: string;
            currencyCode: string;
            localeCode: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customers/1
             */
            customer: string | null;
            customerIp: string | null;
            state: string;
            checkoutState: string;
            paymentState: string;
            shippingState: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsSubtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            orderPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTaxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxIncludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxExcludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            notes: string | null;
        };
        "Order.base-sylius.shop.cart.show": {
            number: string | null;
            tokenValue: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/channels/CODE
             */
            channel: string;
            currencyCode: string;
            localeCode: string;
            state: string;
            checkoutState: string;
            paymentState: string;
            shippingState: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsSubtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            orderPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTaxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxIncludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxExcludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
        };
        "Order.base-sylius.shop.order.account.show": {
            number: string | null;
            tokenValue: string;
            localeCode: string;
            checkoutState: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            itemsSubtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            orderPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingPromotionTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingTaxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxIncludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxExcludedTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            taxTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
        };
        "Order.jsonld-sylius.admin.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["Order.base-sylius.admin.order.index"] & {
            billingAddress: components["schemas"]["Address.jsonld-sylius.admin.order.index"] | null;
            shippingAddress: components["schemas"]["Address.jsonld-sylius.admin.order.index"] | null;
            items: components["schemas"]["OrderItem.jsonld-sylius.admin.order.index"][];
            shipments: components["schemas"]["Shipment.jsonld-sylius.admin.order.index"][];
            payments: components["schemas"]["Payment.jsonld-sylius.admin.order.index"][];
        };
        "Order.jsonld-sylius.admin.order.show": components["schemas"]["LinkedItem"] & components["schemas"]["Order.base-sylius.admin.order.show"] & {
            billingAddress: components["schemas"]["Address.jsonld-sylius.admin.order.show"] | null;
            shippingAddress: components["schemas"]["Address.jsonld-sylius.admin.order.show"] | null;
            items: components["schemas"]["OrderItem.jsonld-sylius.admin.order.show"][];
            shipments: components["schemas"]["Shipment.jsonld-sylius.admin.order.show"][];
            payments: components["schemas"]["Payment.jsonld-sylius.admin.order.show"][];
        };
        "Order.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Order.base-sylius.shop.cart.show"] & {
            customer: components["schemas"]["Customer.jsonld-sylius.shop.cart.show"] | null;
            billingAddress: components["schemas"]["Address.jsonld-sylius.shop.cart.show"] | null;
            shippingAddress: components["schemas"]["Address.jsonld-sylius.shop.cart.show"] | null;
            items: components["schemas"]["OrderItem.jsonld-sylius.shop.cart.show"][];
            shipments: components["schemas"]["Shipment.jsonld-sylius.shop.cart.show"][];
            payments: components["schemas"]["Payment.jsonld-sylius.shop.cart.show"][];
        };
        "Order.jsonld-sylius.shop.order.account.show": components["schemas"]["LinkedItem"] & components["schemas"]["Order.base-sylius.shop.order.account.show"] & {
            billingAddress: components["schemas"]["Address.jsonld-sylius.shop.order.account.show"] | null;
            shippingAddress: components["schemas"]["Address.jsonld-sylius.shop.order.account.show"] | null;
            items: components["schemas"]["OrderItem.jsonld-sylius.shop.order.account.show"][];
            shipments: components["schemas"]["Shipment.jsonld-sylius.shop.order.account.show"][];
            payments: components["schemas"]["Payment.jsonld-sylius.shop.order.account.show"][];
        };
        "Order.jsonld-sylius.shop.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["Order-sylius.shop.order.index"];
        "OrderHistoryEntry-sylius.admin.order_history_entry.index": {
            /** @enum {string} */
            type: "placed" | "payment_authorized" | "payment_completed" | "payment_failed" | "payment_cancelled" | "shipment_split" | "shipped" | "units_cancelled" | "units_returned" | "refund_requested" | "refunded" | "refund_failed" | "cancelled" | "fulfilled";
            /** @example 2026-03-01 14:05:00 */
            at: string;
            actor: {
                /** @enum {string} */
                type: "administrator" | "api_key" | "customer" | "guest" | "system";
                id?: number;
                name?: string;
            };
            amount?: number;
            paymentId?: number;
            shipmentId?: number;
            refundHash?: string;
            units?: {
                itemId: number;
                variantCode: string;
                count: number;
                amount: number;
            }[];
            restocked?: boolean;
            note?: string;
        };
        "OrderHistoryEntry.jsonld-sylius.admin.order_history_entry.index": components["schemas"]["LinkedValue"] & components["schemas"]["OrderHistoryEntry-sylius.admin.order_history_entry.index"];
        "OrderItem-sylius.admin.order.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            unitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            fullDiscountedUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            subtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
        };
        "OrderItem-sylius.admin.order.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            unitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            fullDiscountedUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            subtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
        };
        "OrderItem-sylius.shop.cart.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            unitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            discountedUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            subtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
        };
        "OrderItem-sylius.shop.order.account.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
        };
        "OrderItem.base-sylius.admin.order_item.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            unitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            fullDiscountedUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            adjustmentsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            subtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
            adjustments: string[];
            adjustmentsRecursively: string[];
            /** @description Only when "adjustmentsRecursively" is cut: where the whole list is, in pages. */
            moreAdjustments?: string;
            adjustmentsTotalRecursively: number;
        };
        "OrderItem.base-sylius.shop.order_item.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            variant: string;
            productName: string | null;
            quantity: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            unitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            originalUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            discountedUnitPrice: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            adjustmentsTotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            subtotal: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            total: number;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
            adjustments: string[];
            adjustmentsRecursively: string[];
            /** @description Only when "adjustmentsRecursively" is cut: where the whole list is, in pages. */
            moreAdjustments?: string;
            adjustmentsTotalRecursively: number;
        };
        "OrderItem.jsonld-sylius.admin.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem-sylius.admin.order.index"];
        "OrderItem.jsonld-sylius.admin.order.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem-sylius.admin.order.show"];
        "OrderItem.jsonld-sylius.admin.order_item.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem.base-sylius.admin.order_item.show"] & {
            product: components["schemas"]["Product.jsonld-sylius.admin.order_item.show"];
        };
        "OrderItem.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem-sylius.shop.cart.show"];
        "OrderItem.jsonld-sylius.shop.order.account.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem-sylius.shop.order.account.show"];
        "OrderItem.jsonld-sylius.shop.order_item.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItem.base-sylius.shop.order_item.show"] & {
            product: components["schemas"]["Product.jsonld-sylius.shop.order_item.show"];
        };
        "OrderItemUnit-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress": {
            id: string;
            /** @enum {string} */
            state: "unshipped" | "shipped" | "cancelled" | "returned";
            /** @enum {string|null} */
            settlement: "waived" | "refunding" | "refunded" | null;
            shipmentId: number | null;
        };
        "OrderItemUnit.base-sylius.admin.order_item_unit.show": {
            id: string;
        };
        "OrderItemUnit.jsonld-sylius.admin.order_item_unit.show": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItemUnit.base-sylius.admin.order_item_unit.show"] & {
            shippable: components["schemas"]["ProductVariant.jsonld-sylius.admin.order_item_unit.show"];
        };
        "OrderItemUnit.jsonld-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress": components["schemas"]["LinkedItem"] & components["schemas"]["OrderItemUnit-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress"];
        /** @description Leads to the other pages. A partial list is not counted: it has no `hydra:totalItems`, `hydra:first` or `hydra:last`, and has `hydra:next` whenever its page is full. */
        PartialCollectionView: {
            /** Format: iri-reference */
            "@id": string;
            "@type": string;
            /** Format: iri-reference */
            "hydra:first"?: string;
            /** Format: iri-reference */
            "hydra:last"?: string;
            /** Format: iri-reference */
            "hydra:previous"?: string;
            /** Format: iri-reference */
            "hydra:next"?: string;
        };
        "Payment-sylius.admin.order.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payment-methods/CODE
             */
            method: string;
        };
        "Payment-sylius.admin.order.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payment-methods/CODE
             */
            method: string;
        };
        "Payment-sylius.shop.cart.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/payment-methods/CODE
             */
            method: string;
        };
        "Payment-sylius.shop.order.account.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/shop/payment-methods/CODE
             */
            method: string;
        };
        "Payment.base-sylius.admin.payment.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            currencyCode: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            amount: number;
            state: string;
            details: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Payment.base-sylius.admin.payment.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            currencyCode: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            amount: number;
            state: string;
            details: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Payment.base-sylius.shop.payment.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE
             */
            order: string;
            currencyCode: string;
            /**
             * @description In minor units.
             * @example 1999
             */
            amount: number;
            state: string;
            details: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Payment.jsonld-sylius.admin.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["Payment-sylius.admin.order.index"];
        "Payment.jsonld-sylius.admin.order.show": components["schemas"]["LinkedItem"] & components["schemas"]["Payment-sylius.admin.order.show"];
        "Payment.jsonld-sylius.admin.payment.index": components["schemas"]["LinkedItem"] & components["schemas"]["Payment.base-sylius.admin.payment.index"] & {
            method: components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment.index"];
        };
        "Payment.jsonld-sylius.admin.payment.show": components["schemas"]["LinkedItem"] & components["schemas"]["Payment.base-sylius.admin.payment.show"] & {
            method: components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment.show"];
        };
        "Payment.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Payment-sylius.shop.cart.show"];
        "Payment.jsonld-sylius.shop.order.account.show": components["schemas"]["LinkedItem"] & components["schemas"]["Payment-sylius.shop.order.account.show"];
        "Payment.jsonld-sylius.shop.payment.show": components["schemas"]["LinkedItem"] & components["schemas"]["Payment.base-sylius.shop.payment.show"] & {
            method: components["schemas"]["PaymentMethod.jsonld-sylius.shop.payment.show"];
        };
        "PaymentMethod-sylius.admin.payment_method.create": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.create"];
            } | components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.create"][];
            /** @default true */
            enabled?: boolean;
            /** @example MY_CODE */
            code: string;
            channels?: string[];
            /** @default -1 */
            position?: number;
            gatewayConfig: components["schemas"]["GatewayConfig-sylius.admin.payment_method.create"];
        };
        "PaymentMethod-sylius.admin.payment_method.update": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.update"] | string;
            } | (components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.update"] | string)[];
            enabled?: boolean;
            channels?: string[];
            position?: number;
            gatewayConfig?: components["schemas"]["GatewayConfig-sylius.admin.payment_method.update"] | string;
        };
        "PaymentMethod-sylius.shop.payment.show": {
            name: string | null;
        };
        "PaymentMethod-sylius.shop.payment_method.index": {
            id: number;
            name: string | null;
            /** @example MY_CODE */
            code: string;
            description: string | null;
            instructions: string | null;
            position: number;
        };
        "PaymentMethod-sylius.shop.payment_method.show": {
            id: number;
            name: string | null;
            /** @example MY_CODE */
            code: string;
            description: string | null;
            instructions: string | null;
            position: number;
        };
        "PaymentMethod.base-sylius.admin.payment.index": Record<string, unknown>;
        "PaymentMethod.base-sylius.admin.payment.show": Record<string, unknown>;
        "PaymentMethod.base-sylius.admin.payment_method.index": {
            id: number;
            enabled: boolean;
            /** @example MY_CODE */
            code: string;
            channels: string[];
            position: number;
        };
        "PaymentMethod.base-sylius.admin.payment_method.show": {
            id: number;
            enabled: boolean;
            /** @example MY_CODE */
            code: string;
            channels: string[];
            position: number;
        };
        "PaymentMethod.jsonld-sylius.admin.payment.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod.base-sylius.admin.payment.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment.index"];
            } | components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment.index"][];
        };
        "PaymentMethod.jsonld-sylius.admin.payment.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod.base-sylius.admin.payment.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment.show"];
            } | components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment.show"][];
        };
        "PaymentMethod.jsonld-sylius.admin.payment_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod.base-sylius.admin.payment_method.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment_method.index"];
            } | components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment_method.index"][];
            gatewayConfig: components["schemas"]["GatewayConfig.jsonld-sylius.admin.payment_method.index"] | null;
        };
        "PaymentMethod.jsonld-sylius.admin.payment_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod.base-sylius.admin.payment_method.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment_method.show"];
            } | components["schemas"]["PaymentMethodTranslation.jsonld-sylius.admin.payment_method.show"][];
            gatewayConfig: components["schemas"]["GatewayConfig.jsonld-sylius.admin.payment_method.show"] | null;
        };
        "PaymentMethod.jsonld-sylius.shop.payment.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod-sylius.shop.payment.show"];
        "PaymentMethod.jsonld-sylius.shop.payment_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod-sylius.shop.payment_method.index"];
        "PaymentMethod.jsonld-sylius.shop.payment_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethod-sylius.shop.payment_method.show"];
        "PaymentMethodTranslation-sylius.admin.payment.index": {
            name: string;
        };
        "PaymentMethodTranslation-sylius.admin.payment.show": {
            name: string;
        };
        "PaymentMethodTranslation-sylius.admin.payment_method.create": {
            name: string;
            description?: string | null;
            instructions?: string | null;
            locale?: string;
        };
        "PaymentMethodTranslation-sylius.admin.payment_method.index": {
            name: string;
            description: string | null;
            instructions: string | null;
        };
        "PaymentMethodTranslation-sylius.admin.payment_method.show": {
            name: string;
            description: string | null;
            instructions: string | null;
        };
        "PaymentMethodTranslation-sylius.admin.payment_method.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string;
            description?: string | null;
            instructions?: string | null;
            locale?: string;
        };
        "PaymentMethodTranslation.jsonld-sylius.admin.payment.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethodTranslation-sylius.admin.payment.index"];
        "PaymentMethodTranslation.jsonld-sylius.admin.payment.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethodTranslation-sylius.admin.payment.show"];
        "PaymentMethodTranslation.jsonld-sylius.admin.payment_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.index"];
        "PaymentMethodTranslation.jsonld-sylius.admin.payment_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentMethodTranslation-sylius.admin.payment_method.show"];
        "PaymentRequest-sylius.admin.payment_request.index": {
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payments/1
             */
            payment: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payment-methods/CODE
             */
            method: string;
            action: string;
            state: string;
        };
        "PaymentRequest-sylius.admin.payment_request.index_sylius.admin.payment_request.show_sylius.admin.payment_request.funds.index": {
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payments/1
             */
            payment: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payment-methods/CODE
             */
            method: string;
            action: string;
            state: string;
            payload: unknown;
            responseData: {
                [key: string]: unknown;
            } | unknown[];
            /**
             * @description Where its money is, if its gateway is reconciled.
             * @enum {string|null}
             */
            funds: "expected" | "held" | "capturing" | "taken" | "none" | "returning" | "returned" | "unmatched" | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "PaymentRequest-sylius.admin.payment_request.show": {
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payments/1
             */
            payment: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payment-methods/CODE
             */
            method: string;
            action: string;
            state: string;
            payload: unknown;
            responseData: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "PaymentRequest-sylius.shop.payment_request.show": {
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE/payments/1
             */
            payment: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/payment-methods/CODE
             */
            method: string;
            action: string;
            state: string;
            payload: unknown;
            responseData: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "PaymentRequest.jsonld-sylius.admin.payment_request.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentRequest-sylius.admin.payment_request.index"];
        "PaymentRequest.jsonld-sylius.admin.payment_request.index_sylius.admin.payment_request.show_sylius.admin.payment_request.funds.index": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentRequest-sylius.admin.payment_request.index_sylius.admin.payment_request.show_sylius.admin.payment_request.funds.index"];
        "PaymentRequest.jsonld-sylius.admin.payment_request.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentRequest-sylius.admin.payment_request.show"];
        "PaymentRequest.jsonld-sylius.shop.payment_request.show": components["schemas"]["LinkedItem"] & components["schemas"]["PaymentRequest-sylius.shop.payment_request.show"];
        PlainError: {
            code: number;
            message: string;
        };
        "Product-sylius.admin.order_item.show": Record<string, unknown>;
        "Product-sylius.admin.product.create": {
            /** @example MY_CODE */
            code: string;
            /**
             * @default choice
             * @enum {string}
             */
            variantSelectionMethod?: "choice" | "match";
            /** @default true */
            enabled?: boolean;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductTranslation-sylius.admin.product.create"];
            } | components["schemas"]["ProductTranslation-sylius.admin.product.create"][];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            mainTaxon?: string | null;
            options?: string[];
            attributes?: components["schemas"]["ProductAttributeValue-sylius.admin.product.create"][];
            channels?: string[];
        };
        "Product-sylius.admin.product.update": {
            enabled?: boolean;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductTranslation-sylius.admin.product.update"] | string;
            } | (components["schemas"]["ProductTranslation-sylius.admin.product.update"] | string)[];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            mainTaxon?: string | null;
            options?: string[];
            attributes?: (components["schemas"]["ProductAttributeValue-sylius.admin.product.update"] | string)[];
            channels?: string[];
        };
        "Product-sylius.shop.order_item.show": Record<string, unknown>;
        "Product.base-sylius.admin.product.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            /** @enum {string} */
            variantSelectionMethod: "choice" | "match";
            enabled: boolean;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            mainTaxon: string | null;
            productTaxons: string[];
            options: string[];
            variants: string[];
            associations: string[];
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            reviews: string[];
            averageRating: number;
        };
        "Product.base-sylius.admin.product.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            /** @enum {string} */
            variantSelectionMethod: "choice" | "match";
            enabled: boolean;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            mainTaxon: string | null;
            productTaxons: string[];
            options: string[];
            variants: string[];
            associations: string[];
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            reviews: string[];
            averageRating: number;
        };
        "Product.base-sylius.shop.product.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            description: string | null;
            slug: string | null;
            shortDescription: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/taxons/CODE
             */
            mainTaxon: string | null;
            productTaxons: string[];
            options: string[];
            variants: string[];
            associations: string[];
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            defaultVariant: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            averageRating: number;
        };
        "Product.base-sylius.shop.product.index_cartwright.shop.product.search": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            description: string | null;
            slug: string | null;
            shortDescription: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/taxons/CODE
             */
            mainTaxon: string | null;
            productTaxons: string[];
            options: string[];
            variants: string[];
            associations: string[];
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            defaultVariant: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            averageRating: number;
            /** @description The lowest price of the variants that pass the filters. */
            minPrice: number | null;
            /** @description The highest price of the variants that pass the filters. */
            maxPrice: number | null;
        };
        "Product.base-sylius.shop.product.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            description: string | null;
            slug: string | null;
            shortDescription: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/taxons/CODE
             */
            mainTaxon: string | null;
            productTaxons: string[];
            options: string[];
            variants: string[];
            associations: string[];
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-variants/CODE
             */
            defaultVariant: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            averageRating: number;
        };
        "Product.jsonld-sylius.admin.order_item.show": components["schemas"]["LinkedItem"] & components["schemas"]["Product-sylius.admin.order_item.show"];
        "Product.jsonld-sylius.admin.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["Product.base-sylius.admin.product.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductTranslation.jsonld-sylius.admin.product.index"];
            } | components["schemas"]["ProductTranslation.jsonld-sylius.admin.product.index"][];
            images: components["schemas"]["ProductImage.jsonld-sylius.admin.product.index"][];
            attributes: components["schemas"]["ProductAttributeValue.jsonld-sylius.admin.product.index"][];
        };
        "Product.jsonld-sylius.admin.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["Product.base-sylius.admin.product.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductTranslation.jsonld-sylius.admin.product.show"];
            } | components["schemas"]["ProductTranslation.jsonld-sylius.admin.product.show"][];
            images: components["schemas"]["ProductImage.jsonld-sylius.admin.product.show"][];
            attributes: components["schemas"]["ProductAttributeValue.jsonld-sylius.admin.product.show"][];
        };
        "Product.jsonld-sylius.shop.order_item.show": components["schemas"]["LinkedItem"] & components["schemas"]["Product-sylius.shop.order_item.show"];
        "Product.jsonld-sylius.shop.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["Product.base-sylius.shop.product.index"] & {
            images: components["schemas"]["ProductImage.jsonld-sylius.shop.product.index"][];
            reviews: components["schemas"]["ProductReview.jsonld-sylius.shop.product.index"][];
        };
        "Product.jsonld-sylius.shop.product.index_cartwright.shop.product.search": components["schemas"]["LinkedItem"] & components["schemas"]["Product.base-sylius.shop.product.index_cartwright.shop.product.search"] & {
            images: components["schemas"]["ProductImage.jsonld-sylius.shop.product.index_cartwright.shop.product.search"][];
            reviews: components["schemas"]["ProductReview.jsonld-sylius.shop.product.index_cartwright.shop.product.search"][];
            /** @description The first of its images. */
            image: components["schemas"]["ProductImage.jsonld-sylius.shop.product.index_cartwright.shop.product.search"] | null;
        };
        "Product.jsonld-sylius.shop.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["Product.base-sylius.shop.product.show"] & {
            images: components["schemas"]["ProductImage.jsonld-sylius.shop.product.show"][];
            reviews: components["schemas"]["ProductReview.jsonld-sylius.shop.product.show"][];
        };
        "ProductAssociation-sylius.admin.product_association.create": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            owner: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-association-types/CODE
             */
            type: string;
            associatedProducts?: string[];
        };
        "ProductAssociation-sylius.admin.product_association.index": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            owner: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-association-types/CODE
             */
            type: string;
            associatedProducts: string[];
        };
        "ProductAssociation-sylius.admin.product_association.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            owner: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-association-types/CODE
             */
            type: string;
            associatedProducts: string[];
        };
        "ProductAssociation-sylius.admin.product_association.update": {
            associatedProducts?: string[];
        };
        "ProductAssociation-sylius.shop.product_association.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-association-types/CODE
             */
            type: string;
            associatedProducts: string[];
        };
        "ProductAssociation.jsonld-sylius.admin.product_association.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociation-sylius.admin.product_association.index"];
        "ProductAssociation.jsonld-sylius.admin.product_association.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociation-sylius.admin.product_association.show"];
        "ProductAssociation.jsonld-sylius.shop.product_association.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociation-sylius.shop.product_association.show"];
        "ProductAssociationType-sylius.admin.product_association_type.create": {
            /** @example MY_CODE */
            code: string;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.create"];
            } | components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.create"][];
        };
        "ProductAssociationType-sylius.admin.product_association_type.update": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.update"] | string;
            } | (components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.update"] | string)[];
        };
        "ProductAssociationType-sylius.shop.product_association_type.show": {
            /** @example MY_CODE */
            code: string;
            name: string | null;
        };
        "ProductAssociationType.base-sylius.admin.product_association_type.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductAssociationType.base-sylius.admin.product_association_type.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductAssociationType.jsonld-sylius.admin.product_association_type.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociationType.base-sylius.admin.product_association_type.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.index"];
            } | components["schemas"]["ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.index"][];
        };
        "ProductAssociationType.jsonld-sylius.admin.product_association_type.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociationType.base-sylius.admin.product_association_type.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.show"];
            } | components["schemas"]["ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.show"][];
        };
        "ProductAssociationType.jsonld-sylius.shop.product_association_type.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociationType-sylius.shop.product_association_type.show"];
        "ProductAssociationTypeTranslation-sylius.admin.product_association_type.create": {
            name: string;
            locale?: string;
        };
        "ProductAssociationTypeTranslation-sylius.admin.product_association_type.index": {
            name: string | null;
        };
        "ProductAssociationTypeTranslation-sylius.admin.product_association_type.show": {
            name: string | null;
        };
        "ProductAssociationTypeTranslation-sylius.admin.product_association_type.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string;
            locale?: string;
        };
        "ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.index"];
        "ProductAssociationTypeTranslation.jsonld-sylius.admin.product_association_type.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAssociationTypeTranslation-sylius.admin.product_association_type.show"];
        "ProductAttribute-sylius.admin.product_attribute.create": {
            /** @example MY_CODE */
            code: string;
            /**
             * @default text
             * @enum {string}
             */
            type?: "text" | "textarea" | "checkbox" | "integer" | "float" | "percent" | "date" | "datetime" | "select";
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
            /** @default true */
            translatable?: boolean;
            /** @default -1 */
            position?: number;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.create"];
            } | components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.create"][];
        };
        "ProductAttribute-sylius.admin.product_attribute.update": {
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
            translatable?: boolean;
            position?: number;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.update"] | string;
            } | (components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.update"] | string)[];
        };
        "ProductAttribute-sylius.shop.product_attribute.show": {
            id: number;
            name: string | null;
            /** @example MY_CODE */
            code: string;
            /** @enum {string} */
            type: "text" | "textarea" | "checkbox" | "integer" | "float" | "percent" | "date" | "datetime" | "select";
            position: number;
        };
        "ProductAttribute.base-sylius.admin.product_attribute.index": {
            /** @example MY_CODE */
            code: string;
            /** @enum {string} */
            type: "text" | "textarea" | "checkbox" | "integer" | "float" | "percent" | "date" | "datetime" | "select";
            storageType: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
            translatable: boolean;
            position: number;
        };
        "ProductAttribute.base-sylius.admin.product_attribute.show": {
            /** @example MY_CODE */
            code: string;
            /** @enum {string} */
            type: "text" | "textarea" | "checkbox" | "integer" | "float" | "percent" | "date" | "datetime" | "select";
            storageType: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
            translatable: boolean;
            position: number;
        };
        "ProductAttribute.jsonld-sylius.admin.product_attribute.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttribute.base-sylius.admin.product_attribute.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.index"];
            } | components["schemas"]["ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.index"][];
        };
        "ProductAttribute.jsonld-sylius.admin.product_attribute.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttribute.base-sylius.admin.product_attribute.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.show"];
            } | components["schemas"]["ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.show"][];
        };
        "ProductAttribute.jsonld-sylius.shop.product_attribute.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttribute-sylius.shop.product_attribute.show"];
        "ProductAttributeTranslation-sylius.admin.product_attribute.create": {
            locale?: string;
            name: string;
        };
        "ProductAttributeTranslation-sylius.admin.product_attribute.index": {
            name: string;
        };
        "ProductAttributeTranslation-sylius.admin.product_attribute.show": {
            name: string;
        };
        "ProductAttributeTranslation-sylius.admin.product_attribute.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            locale?: string;
            name?: string;
        };
        "ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.index"];
        "ProductAttributeTranslation.jsonld-sylius.admin.product_attribute.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeTranslation-sylius.admin.product_attribute.show"];
        "ProductAttributeValue-sylius.admin.product.create": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-attributes/CODE
             */
            attribute: string;
            value?: unknown;
            localeCode?: string | null;
        };
        "ProductAttributeValue-sylius.admin.product.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-attributes/CODE
             */
            attribute: string;
            value: unknown;
            localeCode: string | null;
        };
        "ProductAttributeValue-sylius.admin.product.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-attributes/CODE
             */
            attribute: string;
            value: unknown;
            localeCode: string | null;
        };
        "ProductAttributeValue-sylius.admin.product.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-attributes/CODE
             */
            attribute?: string;
            value?: unknown;
            localeCode?: string | null;
        };
        "ProductAttributeValue-sylius.admin.product_attribute_value.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-attributes/CODE
             */
            attribute: string;
            value: unknown;
            localeCode: string | null;
            name: string | null;
            type: string;
            code: string;
        };
        "ProductAttributeValue-sylius.shop.product_attribute_value.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-attributes/CODE
             */
            attribute: string;
            value: unknown;
            localeCode: string | null;
            name: string | null;
            type: string;
            code: string;
        };
        "ProductAttributeValue.jsonld-sylius.admin.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeValue-sylius.admin.product.index"];
        "ProductAttributeValue.jsonld-sylius.admin.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeValue-sylius.admin.product.show"];
        "ProductAttributeValue.jsonld-sylius.admin.product_attribute_value.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeValue-sylius.admin.product_attribute_value.show"];
        "ProductAttributeValue.jsonld-sylius.shop.product_attribute_value.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductAttributeValue-sylius.shop.product_attribute_value.show"];
        "ProductImage-sylius.admin.product.index": {
            id: number;
            path: string;
            type: string | null;
            productVariants: string[];
        };
        "ProductImage-sylius.admin.product.show": {
            id: number;
            path: string;
            type: string | null;
            productVariants: string[];
            position: number;
        };
        "ProductImage-sylius.admin.product_image.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            owner: string;
            path: string;
            type: string | null;
            productVariants: string[];
            position: number;
        };
        "ProductImage-sylius.admin.product_image.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            owner: string;
            path: string;
            type: string | null;
            productVariants: string[];
            position: number;
        };
        "ProductImage-sylius.admin.product_image.update": {
            type?: string | null;
            productVariants?: string[];
            position?: number;
        };
        "ProductImage-sylius.shop.product.index": {
            id: number;
            path: string;
            type: string | null;
        };
        "ProductImage-sylius.shop.product.index_cartwright.shop.product.search": {
            id: number;
            path: string;
            type: string | null;
        };
        "ProductImage-sylius.shop.product.show": {
            id: number;
            path: string;
            type: string | null;
        };
        "ProductImage-sylius.shop.product_image.show": {
            id: number;
            path: string;
            type: string | null;
        };
        "ProductImage.jsonld-sylius.admin.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.admin.product.index"];
        "ProductImage.jsonld-sylius.admin.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.admin.product.show"];
        "ProductImage.jsonld-sylius.admin.product_image.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.admin.product_image.index"];
        "ProductImage.jsonld-sylius.admin.product_image.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.admin.product_image.show"];
        "ProductImage.jsonld-sylius.shop.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.shop.product.index"];
        "ProductImage.jsonld-sylius.shop.product.index_cartwright.shop.product.search": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.shop.product.index_cartwright.shop.product.search"];
        "ProductImage.jsonld-sylius.shop.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.shop.product.show"];
        "ProductImage.jsonld-sylius.shop.product_image.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductImage-sylius.shop.product_image.show"];
        "ProductOption-sylius.admin.product_option.create": {
            /** @example MY_CODE */
            code: string;
            values?: components["schemas"]["ProductOptionValue-sylius.admin.product_option.create"][];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.create"];
            } | components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.create"][];
            /** @default -1 */
            position?: number;
        };
        "ProductOption-sylius.admin.product_option.update": {
            values?: (components["schemas"]["ProductOptionValue-sylius.admin.product_option.update"] | string)[];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.update"] | string;
            } | (components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.update"] | string)[];
            position?: number;
        };
        "ProductOption-sylius.shop.product_option.show": {
            /** @example MY_CODE */
            code: string;
            name: string | null;
            values: string[];
        };
        "ProductOption.base-sylius.admin.product_option.index": {
            /** @example MY_CODE */
            code: string;
            name: string | null;
            values: string[];
            position: number;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductOption.base-sylius.admin.product_option.show": {
            /** @example MY_CODE */
            code: string;
            name: string | null;
            values: string[];
            position: number;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductOption.jsonld-sylius.admin.product_option.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOption.base-sylius.admin.product_option.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductOptionTranslation.jsonld-sylius.admin.product_option.index"];
            } | components["schemas"]["ProductOptionTranslation.jsonld-sylius.admin.product_option.index"][];
        };
        "ProductOption.jsonld-sylius.admin.product_option.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOption.base-sylius.admin.product_option.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductOptionTranslation.jsonld-sylius.admin.product_option.show"];
            } | components["schemas"]["ProductOptionTranslation.jsonld-sylius.admin.product_option.show"][];
        };
        "ProductOption.jsonld-sylius.shop.product_option.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOption-sylius.shop.product_option.show"];
        "ProductOptionTranslation-sylius.admin.product_option.create": {
            name: string;
            locale?: string;
        };
        "ProductOptionTranslation-sylius.admin.product_option.index": {
            name: string;
        };
        "ProductOptionTranslation-sylius.admin.product_option.show": {
            name: string;
        };
        "ProductOptionTranslation-sylius.admin.product_option.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string;
            locale?: string;
        };
        "ProductOptionTranslation.jsonld-sylius.admin.product_option.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.index"];
        "ProductOptionTranslation.jsonld-sylius.admin.product_option.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOptionTranslation-sylius.admin.product_option.show"];
        "ProductOptionValue-sylius.admin.product_option.create": {
            /** @example MY_CODE */
            code: string;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductOptionValueTranslation-sylius.admin.product_option.create"];
            } | components["schemas"]["ProductOptionValueTranslation-sylius.admin.product_option.create"][];
        };
        "ProductOptionValue-sylius.admin.product_option.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            /** @example MY_CODE */
            code?: string;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductOptionValueTranslation-sylius.admin.product_option.update"] | string;
            } | (components["schemas"]["ProductOptionValueTranslation-sylius.admin.product_option.update"] | string)[];
        };
        "ProductOptionValue-sylius.shop.product_option_value.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/shop/product-options/CODE
             */
            option: string;
            value: string | null;
            /** @example MY_CODE */
            code: string;
        };
        "ProductOptionValue.base-sylius.admin.product_option_value.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/product-options/CODE
             */
            option: string;
            value: string | null;
            /** @example MY_CODE */
            code: string;
        };
        "ProductOptionValue.jsonld-sylius.admin.product_option_value.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOptionValue.base-sylius.admin.product_option_value.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductOptionValueTranslation.jsonld-sylius.admin.product_option_value.show"];
            } | components["schemas"]["ProductOptionValueTranslation.jsonld-sylius.admin.product_option_value.show"][];
        };
        "ProductOptionValue.jsonld-sylius.shop.product_option_value.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOptionValue-sylius.shop.product_option_value.show"];
        "ProductOptionValueTranslation-sylius.admin.product_option.create": {
            value: string;
            locale?: string;
        };
        "ProductOptionValueTranslation-sylius.admin.product_option.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            value?: string;
            locale?: string;
        };
        "ProductOptionValueTranslation-sylius.admin.product_option_value.show": {
            value: string;
        };
        "ProductOptionValueTranslation.jsonld-sylius.admin.product_option_value.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductOptionValueTranslation-sylius.admin.product_option_value.show"];
        "ProductReview-sylius.admin.product_review.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            reviewSubject: string;
            title: string | null;
            rating: number;
            comment: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customers/1
             */
            author: string;
            status: string;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductReview-sylius.admin.product_review.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            reviewSubject: string;
            title: string | null;
            rating: number;
            comment: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/customers/1
             */
            author: string;
            status: string;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductReview-sylius.admin.product_review.update": {
            title?: string;
            rating?: number;
            comment?: string;
        };
        "ProductReview-sylius.shop.product.index": Record<string, unknown>;
        "ProductReview-sylius.shop.product.index_cartwright.shop.product.search": Record<string, unknown>;
        "ProductReview-sylius.shop.product.show": Record<string, unknown>;
        "ProductReview.base-sylius.shop.product_review.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/products/CODE
             */
            reviewSubject: string;
            title: string | null;
            rating: number;
            comment: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductReview.base-sylius.shop.product_review.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/products/CODE
             */
            reviewSubject: string;
            title: string | null;
            rating: number;
            comment: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductReview.jsonld-sylius.admin.product_review.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview-sylius.admin.product_review.index"];
        "ProductReview.jsonld-sylius.admin.product_review.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview-sylius.admin.product_review.show"];
        "ProductReview.jsonld-sylius.shop.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview-sylius.shop.product.index"];
        "ProductReview.jsonld-sylius.shop.product.index_cartwright.shop.product.search": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview-sylius.shop.product.index_cartwright.shop.product.search"];
        "ProductReview.jsonld-sylius.shop.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview-sylius.shop.product.show"];
        "ProductReview.jsonld-sylius.shop.product_review.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview.base-sylius.shop.product_review.index"] & {
            author: components["schemas"]["Customer.jsonld-sylius.shop.product_review.index"];
        };
        "ProductReview.jsonld-sylius.shop.product_review.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductReview.base-sylius.shop.product_review.show"] & {
            author: components["schemas"]["Customer.jsonld-sylius.shop.product_review.show"];
        };
        "ProductRichResult.base.sparse-sylius.shop.product_rich_result.show": {
            name?: string;
            description?: string;
            image: string[];
            productID: string;
        };
        "ProductRichResult.jsonld.sparse-sylius.shop.product_rich_result.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductRichResult.base.sparse-sylius.shop.product_rich_result.show"] & {
            /** @description One for each variant that is for sale in this channel. */
            offers: components["schemas"]["Offer.jsonld.sparse-sylius.shop.product_rich_result.show"][];
            /** @description Left out until a review has been accepted. */
            aggregateRating?: components["schemas"]["AggregateRating.jsonld.sparse-sylius.shop.product_rich_result.show"];
        };
        "ProductTaxon-sylius.admin.product_taxon.create": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            taxon: string;
            /** @default -1 */
            position?: number;
        };
        "ProductTaxon-sylius.admin.product_taxon.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            taxon: string;
            position: number;
        };
        "ProductTaxon-sylius.admin.product_taxon.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            taxon: string;
            position: number;
        };
        "ProductTaxon-sylius.admin.product_taxon.update": {
            position?: number;
        };
        "ProductTaxon-sylius.shop.product_taxon.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/products/CODE
             */
            product: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/taxons/CODE
             */
            taxon: string;
            position: number;
        };
        "ProductTaxon.jsonld-sylius.admin.product_taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductTaxon-sylius.admin.product_taxon.index"];
        "ProductTaxon.jsonld-sylius.admin.product_taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductTaxon-sylius.admin.product_taxon.show"];
        "ProductTaxon.jsonld-sylius.shop.product_taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductTaxon-sylius.shop.product_taxon.show"];
        "ProductTranslation-sylius.admin.product.create": {
            locale?: string;
            name: string;
            slug: string;
            description?: string | null;
            shortDescription?: string | null;
            metaKeywords?: string | null;
            metaDescription?: string | null;
        };
        "ProductTranslation-sylius.admin.product.index": {
            id: number;
            name: string;
            slug: string;
            description: string | null;
            shortDescription: string | null;
            metaKeywords: string | null;
            metaDescription: string | null;
        };
        "ProductTranslation-sylius.admin.product.show": {
            id: number;
            name: string;
            slug: string;
            description: string | null;
            shortDescription: string | null;
            metaKeywords: string | null;
            metaDescription: string | null;
        };
        "ProductTranslation-sylius.admin.product.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            locale?: string;
            name?: string;
            slug?: string;
            description?: string | null;
            shortDescription?: string | null;
            metaKeywords?: string | null;
            metaDescription?: string | null;
        };
        "ProductTranslation.jsonld-sylius.admin.product.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductTranslation-sylius.admin.product.index"];
        "ProductTranslation.jsonld-sylius.admin.product.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductTranslation-sylius.admin.product.show"];
        "ProductVariant-sylius.admin.order_item_unit.show": Record<string, unknown>;
        "ProductVariant-sylius.admin.product_variant.create": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /** @example MY_CODE */
            code: string;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.create"];
            } | components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.create"][];
            optionValues?: string[];
            /** @description Keyed by channelCode. With no entries it is an empty list. */
            channelPricings?: {
                [key: string]: components["schemas"]["ChannelPricing-sylius.admin.product_variant.create"];
            } | components["schemas"]["ChannelPricing-sylius.admin.product_variant.create"][];
            /** @default true */
            enabled?: boolean;
            /** @default -1 */
            position?: number;
            /** @default false */
            tracked?: boolean;
            /** @default 0 */
            onHold?: number;
            /** @default 0 */
            onHand?: number;
            weight?: number | null;
            width?: number | null;
            height?: number | null;
            depth?: number | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory?: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            shippingCategory?: string | null;
            /** @default true */
            shippingRequired?: boolean;
        };
        "ProductVariant-sylius.admin.product_variant.update": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.update"] | string;
            } | (components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.update"] | string)[];
            optionValues?: string[];
            /** @description Keyed by channelCode. With no entries it is an empty list. */
            channelPricings?: {
                [key: string]: components["schemas"]["ChannelPricing-sylius.admin.product_variant.update"] | string;
            } | (components["schemas"]["ChannelPricing-sylius.admin.product_variant.update"] | string)[];
            enabled?: boolean;
            position?: number;
            tracked?: boolean;
            onHold?: number;
            onHand?: number;
            weight?: number | null;
            width?: number | null;
            height?: number | null;
            depth?: number | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory?: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            shippingCategory?: string | null;
            shippingRequired?: boolean;
        };
        "ProductVariant-sylius.shop.product_variant.index": {
            /**
             * Format: iri-reference
             * @example /api/v2/shop/products/CODE
             */
            product: string;
            /** @example MY_CODE */
            code: string;
            optionValues: string[];
            name: string | null;
            inStock: boolean;
            price?: number;
            originalPrice?: number;
            lowestPriceBeforeDiscount?: number | null;
            appliedPromotions?: string[];
        };
        "ProductVariant-sylius.shop.product_variant.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/shop/products/CODE
             */
            product: string;
            /** @example MY_CODE */
            code: string;
            optionValues: string[];
            name: string | null;
            inStock: boolean;
            price?: number;
            originalPrice?: number;
            lowestPriceBeforeDiscount?: number | null;
            appliedPromotions?: string[];
        };
        "ProductVariant.base-sylius.admin.product_variant.index": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /** @example MY_CODE */
            code: string;
            optionValues: string[];
            enabled: boolean;
            position: number;
            tracked: boolean;
            onHold: number;
            onHand: number;
            weight: number | null;
            width: number | null;
            height: number | null;
            depth: number | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            shippingCategory: string | null;
            shippingRequired: boolean;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductVariant.base-sylius.admin.product_variant.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/products/CODE
             */
            product: string;
            /** @example MY_CODE */
            code: string;
            optionValues: string[];
            enabled: boolean;
            position: number;
            tracked: boolean;
            onHold: number;
            onHand: number;
            weight: number | null;
            width: number | null;
            height: number | null;
            depth: number | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory: string | null;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            shippingCategory: string | null;
            shippingRequired: boolean;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ProductVariant.jsonld-sylius.admin.order_item_unit.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariant-sylius.admin.order_item_unit.show"];
        "ProductVariant.jsonld-sylius.admin.product_variant.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariant.base-sylius.admin.product_variant.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductVariantTranslation.jsonld-sylius.admin.product_variant.index"];
            } | components["schemas"]["ProductVariantTranslation.jsonld-sylius.admin.product_variant.index"][];
            /** @description Keyed by channelCode. With no entries it is an empty list. */
            channelPricings: {
                [key: string]: components["schemas"]["ChannelPricing.jsonld-sylius.admin.product_variant.index"];
            } | components["schemas"]["ChannelPricing.jsonld-sylius.admin.product_variant.index"][];
        };
        "ProductVariant.jsonld-sylius.admin.product_variant.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariant.base-sylius.admin.product_variant.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ProductVariantTranslation.jsonld-sylius.admin.product_variant.show"];
            } | components["schemas"]["ProductVariantTranslation.jsonld-sylius.admin.product_variant.show"][];
            /** @description Keyed by channelCode. With no entries it is an empty list. */
            channelPricings: {
                [key: string]: components["schemas"]["ChannelPricing.jsonld-sylius.admin.product_variant.show"];
            } | components["schemas"]["ChannelPricing.jsonld-sylius.admin.product_variant.show"][];
        };
        "ProductVariant.jsonld-sylius.shop.product_variant.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariant-sylius.shop.product_variant.index"];
        "ProductVariant.jsonld-sylius.shop.product_variant.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariant-sylius.shop.product_variant.show"];
        "ProductVariantTranslation-sylius.admin.product_variant.create": {
            name?: string | null;
            locale?: string;
        };
        "ProductVariantTranslation-sylius.admin.product_variant.index": {
            name: string | null;
        };
        "ProductVariantTranslation-sylius.admin.product_variant.show": {
            name: string | null;
        };
        "ProductVariantTranslation-sylius.admin.product_variant.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string | null;
            locale?: string;
        };
        "ProductVariantTranslation.jsonld-sylius.admin.product_variant.index": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.index"];
        "ProductVariantTranslation.jsonld-sylius.admin.product_variant.show": components["schemas"]["LinkedItem"] & components["schemas"]["ProductVariantTranslation-sylius.admin.product_variant.show"];
        "Promotion-sylius.admin.promotion.create": {
            name: string;
            /** @example MY_CODE */
            code: string;
            description?: string | null;
            /** @default 0 */
            priority?: number;
            /** @default false */
            exclusive?: boolean;
            /** @default true */
            appliesToDiscounted?: boolean;
            usageLimit?: number | null;
            /** @example 2026-03-01 14:05:00 */
            startsAt?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endsAt?: string | null;
            /** @default false */
            couponBased?: boolean;
            rules?: components["schemas"]["PromotionRule-sylius.admin.promotion.create"][];
            actions?: components["schemas"]["PromotionAction-sylius.admin.promotion.create"][];
            channels?: string[];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["PromotionTranslation-sylius.admin.promotion.create"];
            } | components["schemas"]["PromotionTranslation-sylius.admin.promotion.create"][];
        };
        "Promotion-sylius.admin.promotion.update": {
            name?: string;
            description?: string | null;
            priority?: number;
            exclusive?: boolean;
            appliesToDiscounted?: boolean;
            usageLimit?: number | null;
            /** @example 2026-03-01 14:05:00 */
            startsAt?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endsAt?: string | null;
            couponBased?: boolean;
            rules?: (components["schemas"]["PromotionRule-sylius.admin.promotion.update"] | string)[];
            actions?: (components["schemas"]["PromotionAction-sylius.admin.promotion.update"] | string)[];
            channels?: string[];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["PromotionTranslation-sylius.admin.promotion.update"] | string;
            } | (components["schemas"]["PromotionTranslation-sylius.admin.promotion.update"] | string)[];
        };
        "Promotion.base-sylius.admin.promotion.index": {
            id: number;
            name: string;
            /** @example MY_CODE */
            code: string;
            description: string | null;
            priority: number;
            exclusive: boolean;
            appliesToDiscounted: boolean;
            usageLimit: number | null;
            used: number;
            /** @example 2026-03-01 14:05:00 */
            startsAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            endsAt: string | null;
            couponBased: boolean;
            coupons: string[];
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            archivedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Promotion.base-sylius.admin.promotion.show": {
            id: number;
            name: string;
            /** @example MY_CODE */
            code: string;
            description: string | null;
            priority: number;
            exclusive: boolean;
            appliesToDiscounted: boolean;
            usageLimit: number | null;
            used: number;
            /** @example 2026-03-01 14:05:00 */
            startsAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            endsAt: string | null;
            couponBased: boolean;
            coupons: string[];
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            archivedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Promotion.base.sparse-sylius.admin.promotion.show": {
            id: number;
            name: string;
            /** @example MY_CODE */
            code: string;
            description?: string;
            priority: number;
            exclusive: boolean;
            appliesToDiscounted: boolean;
            usageLimit?: number;
            used: number;
            /** @example 2026-03-01 14:05:00 */
            startsAt?: string;
            /** @example 2026-03-01 14:05:00 */
            endsAt?: string;
            couponBased: boolean;
            coupons: string[];
            channels: string[];
            /** @example 2026-03-01 14:05:00 */
            archivedAt?: string;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Promotion.jsonld-sylius.admin.promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["Promotion.base-sylius.admin.promotion.index"] & {
            rules: components["schemas"]["PromotionRule.jsonld-sylius.admin.promotion.index"][];
            actions: components["schemas"]["PromotionAction.jsonld-sylius.admin.promotion.index"][];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PromotionTranslation.jsonld-sylius.admin.promotion.index"];
            } | components["schemas"]["PromotionTranslation.jsonld-sylius.admin.promotion.index"][];
        };
        "Promotion.jsonld-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["Promotion.base-sylius.admin.promotion.show"] & {
            rules: components["schemas"]["PromotionRule.jsonld-sylius.admin.promotion.show"][];
            actions: components["schemas"]["PromotionAction.jsonld-sylius.admin.promotion.show"][];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PromotionTranslation.jsonld-sylius.admin.promotion.show"];
            } | components["schemas"]["PromotionTranslation.jsonld-sylius.admin.promotion.show"][];
        };
        "Promotion.jsonld.sparse-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["Promotion.base.sparse-sylius.admin.promotion.show"] & {
            rules: components["schemas"]["PromotionRule.jsonld.sparse-sylius.admin.promotion.show"][];
            actions: components["schemas"]["PromotionAction.jsonld.sparse-sylius.admin.promotion.show"][];
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["PromotionTranslation.jsonld.sparse-sylius.admin.promotion.show"];
            } | components["schemas"]["PromotionTranslation.jsonld.sparse-sylius.admin.promotion.show"][];
        };
        "PromotionAction-sylius.admin.promotion.create": {
            type: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionAction-sylius.admin.promotion.index": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionAction-sylius.admin.promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionAction-sylius.admin.promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            type?: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionAction.jsonld-sylius.admin.promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionAction-sylius.admin.promotion.index"];
        "PromotionAction.jsonld-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionAction-sylius.admin.promotion.show"];
        "PromotionAction.jsonld.sparse-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionAction.sparse-sylius.admin.promotion.show"];
        "PromotionAction.sparse-sylius.admin.promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionCoupon-sylius.admin.promotion_coupon.create": {
            /** @example MY_CODE */
            code: string;
            usageLimit?: number | null;
            perCustomerUsageLimit?: number | null;
            /** @default true */
            reusableFromCancelledOrders?: boolean;
            /** @example 2026-03-01 14:05:00 */
            expiresAt?: string | null;
        };
        "PromotionCoupon-sylius.admin.promotion_coupon.index": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/promotions/CODE
             */
            promotion: string;
            /** @example MY_CODE */
            code: string;
            usageLimit: number | null;
            perCustomerUsageLimit: number | null;
            used: number;
            reusableFromCancelledOrders: boolean;
            /** @example 2026-03-01 14:05:00 */
            expiresAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "PromotionCoupon-sylius.admin.promotion_coupon.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/promotions/CODE
             */
            promotion: string;
            /** @example MY_CODE */
            code: string;
            usageLimit: number | null;
            perCustomerUsageLimit: number | null;
            used: number;
            reusableFromCancelledOrders: boolean;
            /** @example 2026-03-01 14:05:00 */
            expiresAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "PromotionCoupon-sylius.admin.promotion_coupon.update": {
            usageLimit?: number | null;
            perCustomerUsageLimit?: number | null;
            reusableFromCancelledOrders?: boolean;
            /** @example 2026-03-01 14:05:00 */
            expiresAt?: string | null;
        };
        "PromotionCoupon.jsonld-sylius.admin.promotion_coupon.index": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionCoupon-sylius.admin.promotion_coupon.index"];
        "PromotionCoupon.jsonld-sylius.admin.promotion_coupon.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionCoupon-sylius.admin.promotion_coupon.show"];
        "PromotionRule-sylius.admin.promotion.create": {
            type: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionRule-sylius.admin.promotion.index": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionRule-sylius.admin.promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionRule-sylius.admin.promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            type?: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionRule.jsonld-sylius.admin.promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionRule-sylius.admin.promotion.index"];
        "PromotionRule.jsonld-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionRule-sylius.admin.promotion.show"];
        "PromotionRule.jsonld.sparse-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionRule.sparse-sylius.admin.promotion.show"];
        "PromotionRule.sparse-sylius.admin.promotion.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "PromotionTranslation-sylius.admin.promotion.create": {
            locale?: string;
            label?: string | null;
        };
        "PromotionTranslation-sylius.admin.promotion.index": {
            label: string | null;
        };
        "PromotionTranslation-sylius.admin.promotion.show": {
            label: string | null;
        };
        "PromotionTranslation-sylius.admin.promotion.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            locale?: string;
            label?: string | null;
        };
        "PromotionTranslation.jsonld-sylius.admin.promotion.index": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionTranslation-sylius.admin.promotion.index"];
        "PromotionTranslation.jsonld-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionTranslation-sylius.admin.promotion.show"];
        "PromotionTranslation.jsonld.sparse-sylius.admin.promotion.show": components["schemas"]["LinkedItem"] & components["schemas"]["PromotionTranslation.sparse-sylius.admin.promotion.show"];
        "PromotionTranslation.sparse-sylius.admin.promotion.show": {
            label?: string;
        };
        "Province-sylius.admin.country.create": {
            code: string;
            name: string;
            abbreviation?: string | null;
        };
        "Province-sylius.admin.country.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            code?: string;
            name?: string;
            abbreviation?: string | null;
        };
        "Province-sylius.admin.province.index": {
            code: string;
            name: string;
            abbreviation: string | null;
        };
        "Province-sylius.admin.province.show": {
            code: string;
            name: string;
            abbreviation: string | null;
        };
        "Province-sylius.admin.province.update": {
            name?: string;
            abbreviation?: string | null;
        };
        "Province-sylius.shop.country.show": {
            code: string;
            name: string;
        };
        "Province-sylius.shop.province.show": {
            code: string;
            name: string;
        };
        "Province.jsonld-sylius.admin.province.index": components["schemas"]["LinkedItem"] & components["schemas"]["Province-sylius.admin.province.index"];
        "Province.jsonld-sylius.admin.province.show": components["schemas"]["LinkedItem"] & components["schemas"]["Province-sylius.admin.province.show"];
        "Province.jsonld-sylius.shop.country.show": components["schemas"]["LinkedItem"] & components["schemas"]["Province-sylius.shop.country.show"];
        "Province.jsonld-sylius.shop.province.show": components["schemas"]["LinkedItem"] & components["schemas"]["Province-sylius.shop.province.show"];
        QuoteRefund: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units?: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
            /** @description Also gives back what shipping has cost, after discounts and with tax. */
            shipping?: boolean;
        };
        RefreshToken: {
            refreshToken: string;
        };
        "Refund-sylius.admin.refund.index": {
            id: number;
            /** @description What the gateway knows it by, and its idempotency key there. */
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payments/1
             */
            payment: string;
            /** @enum {string} */
            state: "pending" | "completed" | "failed";
            /**
             * @description Whether units were chosen, or the payment was marked as refunded and this is what was left of it.
             * @enum {string}
             */
            scope: "units" | "payment";
            currencyCode: string;
            /**
             * @description For the units and the shipping together.
             * @example 1999
             */
            amount: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingAmount: number;
            units: {
                itemId: number;
                variantCode: string;
                count: number;
                amount: number;
                spans: {
                    id: string;
                    start: number;
                    count: number;
                }[];
            }[];
            note: string | null;
            responseData: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Refund-sylius.admin.refund.show": {
            id: number;
            /** @description What the gateway knows it by, and its idempotency key there. */
            hash: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/payments/1
             */
            payment: string;
            /** @enum {string} */
            state: "pending" | "completed" | "failed";
            /**
             * @description Whether units were chosen, or the payment was marked as refunded and this is what was left of it.
             * @enum {string}
             */
            scope: "units" | "payment";
            currencyCode: string;
            /**
             * @description For the units and the shipping together.
             * @example 1999
             */
            amount: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingAmount: number;
            units: {
                itemId: number;
                variantCode: string;
                count: number;
                amount: number;
                spans: {
                    id: string;
                    start: number;
                    count: number;
                }[];
            }[];
            note: string | null;
            responseData: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Refund-sylius.shop.refund.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE
             */
            order: string;
            /** @enum {string} */
            state: "pending" | "completed" | "failed";
            currencyCode: string;
            /**
             * @description For the units and the shipping together.
             * @example 1999
             */
            amount: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingAmount: number;
            units: {
                itemId: number;
                variantCode: string;
                count: number;
                amount: number;
                spans: {
                    id: string;
                    start: number;
                    count: number;
                }[];
            }[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Refund-sylius.shop.refund.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE
             */
            order: string;
            /** @enum {string} */
            state: "pending" | "completed" | "failed";
            currencyCode: string;
            /**
             * @description For the units and the shipping together.
             * @example 1999
             */
            amount: number;
            /**
             * @description In minor units.
             * @example 1999
             */
            shippingAmount: number;
            units: {
                itemId: number;
                variantCode: string;
                count: number;
                amount: number;
                spans: {
                    id: string;
                    start: number;
                    count: number;
                }[];
            }[];
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Refund.jsonld-sylius.admin.refund.index": components["schemas"]["LinkedItem"] & components["schemas"]["Refund-sylius.admin.refund.index"];
        "Refund.jsonld-sylius.admin.refund.show": components["schemas"]["LinkedItem"] & components["schemas"]["Refund-sylius.admin.refund.show"];
        "Refund.jsonld-sylius.shop.refund.index": components["schemas"]["LinkedItem"] & components["schemas"]["Refund-sylius.shop.refund.index"];
        "Refund.jsonld-sylius.shop.refund.show": components["schemas"]["LinkedItem"] & components["schemas"]["Refund-sylius.shop.refund.show"];
        RegisterShopUser: {
            firstName: string;
            lastName: string;
            /** Format: email */
            email: string;
            password: string;
            /** @default false */
            subscribedToNewsletter?: boolean;
        };
        RequestPasswordReset: {
            /** Format: email */
            email: string;
        };
        RequestShopPasswordReset: {
            /** Format: email */
            email: string;
            localeCode?: string;
        };
        ResetAdminPassword: {
            newPassword: string;
            confirmNewPassword: string;
        };
        ResetPassword: {
            newPassword: string;
            confirmNewPassword: string;
        };
        ReturnUnits: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
            /** @description For the order's history. The customer does not see it. */
            note?: string | null;
            /** @description Whether the units can be sold again. */
            restock: boolean;
        };
        "Role-sylius.admin.admin_role.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @description Access by resource, as `GET /permissions` names them. `*` stands for all that are not named. */
            permissions?: {
                [key: string]: "none" | "read" | "write";
            } | unknown[];
        };
        "Role-sylius.admin.admin_role.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @description Access by resource, as `GET /permissions` names them. `*` stands for all that are not named. */
            permissions: {
                [key: string]: "none" | "read" | "write";
            } | unknown[];
        };
        "Role-sylius.admin.admin_role.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @description Access by resource, as `GET /permissions` names them. `*` stands for all that are not named. */
            permissions: {
                [key: string]: "none" | "read" | "write";
            } | unknown[];
        };
        "Role-sylius.admin.admin_role.update": {
            name?: string;
            /** @description Access by resource, as `GET /permissions` names them. `*` stands for all that are not named. */
            permissions?: {
                [key: string]: "none" | "read" | "write";
            } | unknown[];
        };
        "Role.jsonld-sylius.admin.admin_role.index": components["schemas"]["LinkedItem"] & components["schemas"]["Role-sylius.admin.admin_role.index"];
        "Role.jsonld-sylius.admin.admin_role.show": components["schemas"]["LinkedItem"] & components["schemas"]["Role-sylius.admin.admin_role.show"];
        ShipShipment: {
            trackingCode?: string | null;
        };
        ShipUnits: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
            trackingCode?: string | null;
        };
        "Shipment-sylius.admin.order.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-methods/CODE
             */
            method: string;
        };
        "Shipment-sylius.admin.order.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-methods/CODE
             */
            method: string;
        };
        "Shipment-sylius.admin.shipment.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-methods/CODE
             */
            method: string;
            state: string;
            tracking: string | null;
            /** @example 2026-03-01 14:05:00 */
            shippedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
        };
        "Shipment-sylius.admin.shipment.part.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-methods/CODE
             */
            method: string;
            state: string;
            tracking: string | null;
            /** @example 2026-03-01 14:05:00 */
            shippedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "Shipment-sylius.admin.shipment.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-methods/CODE
             */
            method: string;
            state: string;
            tracking: string | null;
            /** @example 2026-03-01 14:05:00 */
            shippedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
        };
        "Shipment-sylius.shop.cart.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/shipping-methods/CODE
             */
            method: string;
        };
        "Shipment-sylius.shop.order.account.show": {
            /**
             * Format: iri-reference
             * @example /api/v2/shop/shipping-methods/CODE
             */
            method: string;
        };
        "Shipment-sylius.shop.shipment.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/orders/TOKENVALUE
             */
            order: string;
            /**
             * Format: iri-reference
             * @example /api/v2/shop/shipping-methods/CODE
             */
            method: string;
            state: string;
            tracking: string | null;
            /** @example 2026-03-01 14:05:00 */
            shippedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
            units: string[];
            /** @description Only when "units" is cut: where the whole list is, in pages. */
            moreUnits?: string;
        };
        "Shipment.jsonld-sylius.admin.order.index": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.admin.order.index"];
        "Shipment.jsonld-sylius.admin.order.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.admin.order.show"];
        "Shipment.jsonld-sylius.admin.shipment.index": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.admin.shipment.index"];
        "Shipment.jsonld-sylius.admin.shipment.part.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.admin.shipment.part.show"];
        "Shipment.jsonld-sylius.admin.shipment.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.admin.shipment.show"];
        "Shipment.jsonld-sylius.shop.cart.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.shop.cart.show"];
        "Shipment.jsonld-sylius.shop.order.account.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.shop.order.account.show"];
        "Shipment.jsonld-sylius.shop.shipment.show": components["schemas"]["LinkedItem"] & components["schemas"]["Shipment-sylius.shop.shipment.show"];
        "ShippingCategory-sylius.admin.shipping_category.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            description?: string | null;
        };
        "ShippingCategory-sylius.admin.shipping_category.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            description: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ShippingCategory-sylius.admin.shipping_category.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            description: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ShippingCategory-sylius.admin.shipping_category.update": {
            name?: string;
            description?: string | null;
        };
        "ShippingCategory.jsonld-sylius.admin.shipping_category.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingCategory-sylius.admin.shipping_category.index"];
        "ShippingCategory.jsonld-sylius.admin.shipping_category.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingCategory-sylius.admin.shipping_category.show"];
        "ShippingMethod-cartwright.admin.shipping_method.categories": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            category: string | null;
            categoryRequirement: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory: string | null;
        };
        "ShippingMethod-sylius.admin.shipping_method.create": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.create"];
            } | components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.create"][];
            /** @example MY_CODE */
            code: string;
            /** @default -1 */
            position?: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            /** @default true */
            enabled?: boolean;
            channels?: string[];
            shippingChargesCalculator: string;
            shippingChargesCalculatorConfiguration?: {
                [key: string]: unknown;
            } | unknown[];
            rules?: components["schemas"]["ShippingMethodRule-sylius.admin.shipping_method.create"][];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            category?: string | null;
            /**
             * @default 1
             * @enum {integer}
             */
            categoryRequirement?: 0 | 1 | 2;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory?: string | null;
        };
        "ShippingMethod-sylius.admin.shipping_method.update": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.update"] | string;
            } | (components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.update"] | string)[];
            position?: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone?: string;
            enabled?: boolean;
            channels?: string[];
            shippingChargesCalculator?: string;
            shippingChargesCalculatorConfiguration?: {
                [key: string]: unknown;
            } | unknown[];
            rules?: (components["schemas"]["ShippingMethodRule-sylius.admin.shipping_method.update"] | string)[];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/shipping-categories/CODE
             */
            category?: string | null;
            /** @enum {integer} */
            categoryRequirement?: 0 | 1 | 2;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            taxCategory?: string | null;
        };
        "ShippingMethod-sylius.shop.shipping_method.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            description: string | null;
            position: number;
            price?: number;
        };
        "ShippingMethod-sylius.shop.shipping_method.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            description: string | null;
            position: number;
        };
        "ShippingMethod.base-sylius.admin.shipping_method.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            position: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            enabled: boolean;
            channels: string[];
            shippingChargesCalculator: string;
            shippingChargesCalculatorConfiguration: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            archivedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ShippingMethod.base-sylius.admin.shipping_method.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            position: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            enabled: boolean;
            channels: string[];
            shippingChargesCalculator: string;
            shippingChargesCalculatorConfiguration: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            archivedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "ShippingMethod.jsonld-cartwright.admin.shipping_method.categories": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethod-cartwright.admin.shipping_method.categories"];
        "ShippingMethod.jsonld-sylius.admin.shipping_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethod.base-sylius.admin.shipping_method.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.index"];
            } | components["schemas"]["ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.index"][];
            rules: components["schemas"]["ShippingMethodRule.jsonld-sylius.admin.shipping_method.index"][];
        };
        "ShippingMethod.jsonld-sylius.admin.shipping_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethod.base-sylius.admin.shipping_method.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.show"];
            } | components["schemas"]["ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.show"][];
            rules: components["schemas"]["ShippingMethodRule.jsonld-sylius.admin.shipping_method.show"][];
        };
        "ShippingMethod.jsonld-sylius.shop.shipping_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethod-sylius.shop.shipping_method.index"];
        "ShippingMethod.jsonld-sylius.shop.shipping_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethod-sylius.shop.shipping_method.show"];
        "ShippingMethodRule-sylius.admin.shipping_method.create": {
            type: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "ShippingMethodRule-sylius.admin.shipping_method.index": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "ShippingMethodRule-sylius.admin.shipping_method.show": {
            id: number;
            type: string;
            configuration: {
                [key: string]: unknown;
            } | unknown[];
        };
        "ShippingMethodRule-sylius.admin.shipping_method.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            type?: string;
            configuration?: {
                [key: string]: unknown;
            } | unknown[];
        };
        "ShippingMethodRule.jsonld-sylius.admin.shipping_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethodRule-sylius.admin.shipping_method.index"];
        "ShippingMethodRule.jsonld-sylius.admin.shipping_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethodRule-sylius.admin.shipping_method.show"];
        "ShippingMethodTranslation-sylius.admin.shipping_method.create": {
            name: string;
            description?: string | null;
            locale?: string;
        };
        "ShippingMethodTranslation-sylius.admin.shipping_method.index": {
            id: number;
            name: string;
            description: string | null;
        };
        "ShippingMethodTranslation-sylius.admin.shipping_method.show": {
            id: number;
            name: string;
            description: string | null;
        };
        "ShippingMethodTranslation-sylius.admin.shipping_method.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string;
            description?: string | null;
            locale?: string;
        };
        "ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.index"];
        "ShippingMethodTranslation.jsonld-sylius.admin.shipping_method.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShippingMethodTranslation-sylius.admin.shipping_method.show"];
        "ShopBillingData-sylius.admin.channel.create": {
            company?: string | null;
            taxId?: string | null;
            countryCode?: string | null;
            street?: string | null;
            city?: string | null;
            postcode?: string | null;
        };
        "ShopBillingData-sylius.admin.channel.index": {
            company: string | null;
            taxId: string | null;
            countryCode: string | null;
            street: string | null;
            city: string | null;
            postcode: string | null;
        };
        "ShopBillingData-sylius.admin.channel.show": {
            company: string | null;
            taxId: string | null;
            countryCode: string | null;
            street: string | null;
            city: string | null;
            postcode: string | null;
        };
        "ShopBillingData-sylius.admin.channel.update": {
            company?: string | null;
            taxId?: string | null;
            countryCode?: string | null;
            street?: string | null;
            city?: string | null;
            postcode?: string | null;
        };
        "ShopBillingData.jsonld-sylius.admin.channel.index": components["schemas"]["LinkedValue"] & components["schemas"]["ShopBillingData-sylius.admin.channel.index"];
        "ShopBillingData.jsonld-sylius.admin.channel.show": components["schemas"]["LinkedValue"] & components["schemas"]["ShopBillingData-sylius.admin.channel.show"];
        "ShopUser-sylius.admin.customer.create": {
            plainPassword: string;
            /** @default false */
            enabled?: boolean;
            verified?: boolean;
        };
        "ShopUser-sylius.admin.customer.index": {
            enabled: boolean;
            verified: boolean;
        };
        "ShopUser-sylius.admin.customer.show": {
            enabled: boolean;
            verified: boolean;
        };
        "ShopUser-sylius.admin.customer.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            plainPassword?: string | null;
            enabled?: boolean;
            verified?: boolean;
        };
        "ShopUser-sylius.shop.customer.show": {
            verified: boolean;
        };
        "ShopUser.jsonld-sylius.admin.customer.index": components["schemas"]["LinkedItem"] & components["schemas"]["ShopUser-sylius.admin.customer.index"];
        "ShopUser.jsonld-sylius.admin.customer.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShopUser-sylius.admin.customer.show"];
        "ShopUser.jsonld-sylius.shop.customer.show": components["schemas"]["LinkedItem"] & components["schemas"]["ShopUser-sylius.shop.customer.show"];
        SplitShipment: {
            /** @description Units by id, lines with a count, or "all" that the operation can take. */
            units: (string | {
                /** @description An order item's IRI or id. */
                item: string | number;
                /** @description Without it, all that the operation can take. */
                count?: number;
                /**
                 * @description Takes only units in this state.
                 * @enum {string}
                 */
                state?: "unshipped" | "shipped" | "cancelled" | "returned";
            })[] | "all";
        };
        "TaxCategory-sylius.admin.tax_category.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            description?: string | null;
        };
        "TaxCategory-sylius.admin.tax_category.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            description: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "TaxCategory-sylius.admin.tax_category.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            description: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "TaxCategory-sylius.admin.tax_category.update": {
            name?: string;
            description?: string | null;
        };
        "TaxCategory.jsonld-sylius.admin.tax_category.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxCategory-sylius.admin.tax_category.index"];
        "TaxCategory.jsonld-sylius.admin.tax_category.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxCategory-sylius.admin.tax_category.show"];
        "TaxRate-sylius.admin.tax_rate.create": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            category: string;
            /** @example MY_CODE */
            code: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            name: string;
            calculator: string;
            /** @default 0 */
            amount?: number;
            /** @default false */
            includedInPrice?: boolean;
            /** @example 2026-03-01 14:05:00 */
            startDate?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate?: string | null;
        };
        "TaxRate-sylius.admin.tax_rate.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            category: string;
            /** @example MY_CODE */
            code: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            name: string;
            calculator: string;
            amount: number;
            includedInPrice: boolean;
            /** @example 2026-03-01 14:05:00 */
            startDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "TaxRate-sylius.admin.tax_rate.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            category: string;
            /** @example MY_CODE */
            code: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone: string;
            name: string;
            calculator: string;
            amount: number;
            includedInPrice: boolean;
            /** @example 2026-03-01 14:05:00 */
            startDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "TaxRate-sylius.admin.tax_rate.update": {
            /**
             * Format: iri-reference
             * @example /api/v2/admin/tax-categories/CODE
             */
            category?: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/zones/CODE
             */
            zone?: string;
            name?: string;
            calculator?: string;
            amount?: number;
            includedInPrice?: boolean;
            /** @example 2026-03-01 14:05:00 */
            startDate?: string | null;
            /** @example 2026-03-01 14:05:00 */
            endDate?: string | null;
        };
        "TaxRate.jsonld-sylius.admin.tax_rate.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxRate-sylius.admin.tax_rate.index"];
        "TaxRate.jsonld-sylius.admin.tax_rate.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxRate-sylius.admin.tax_rate.show"];
        "Taxon-sylius.admin.taxon.create": {
            /** @example MY_CODE */
            code: string;
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["TaxonTranslation-sylius.admin.taxon.create"];
            } | components["schemas"]["TaxonTranslation-sylius.admin.taxon.create"][];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            parent?: string | null;
            /** @default true */
            enabled?: boolean;
        };
        "Taxon-sylius.admin.taxon.update": {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations?: {
                [key: string]: components["schemas"]["TaxonTranslation-sylius.admin.taxon.update"] | string;
            } | (components["schemas"]["TaxonTranslation-sylius.admin.taxon.update"] | string)[];
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            parent?: string | null;
            enabled?: boolean;
            position?: number;
        };
        "Taxon.base-sylius.admin.taxon.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            parent: string | null;
            children: string[];
            enabled: boolean;
            position: number;
        };
        "Taxon.base-sylius.admin.taxon.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            parent: string | null;
            children: string[];
            enabled: boolean;
            position: number;
        };
        "Taxon.base-sylius.shop.taxon.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            slug: string | null;
            description: string | null;
            children: string[];
        };
        "Taxon.base-sylius.shop.taxon.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string | null;
            slug: string | null;
            description: string | null;
            children: string[];
        };
        "Taxon.jsonld-sylius.admin.taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["Taxon.base-sylius.admin.taxon.index"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["TaxonTranslation.jsonld-sylius.admin.taxon.index"];
            } | components["schemas"]["TaxonTranslation.jsonld-sylius.admin.taxon.index"][];
            images: components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon.index"][];
        };
        "Taxon.jsonld-sylius.admin.taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["Taxon.base-sylius.admin.taxon.show"] & {
            /** @description Keyed by locale. With no entries it is an empty list. */
            translations: {
                [key: string]: components["schemas"]["TaxonTranslation.jsonld-sylius.admin.taxon.show"];
            } | components["schemas"]["TaxonTranslation.jsonld-sylius.admin.taxon.show"][];
            images: components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon.show"][];
        };
        "Taxon.jsonld-sylius.shop.taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["Taxon.base-sylius.shop.taxon.index"] & {
            images: components["schemas"]["TaxonImage.jsonld-sylius.shop.taxon.index"][];
        };
        "Taxon.jsonld-sylius.shop.taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["Taxon.base-sylius.shop.taxon.show"] & {
            images: components["schemas"]["TaxonImage.jsonld-sylius.shop.taxon.show"][];
        };
        "TaxonImage-sylius.admin.taxon.index": {
            id: number;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.admin.taxon.show": {
            id: number;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.admin.taxon_image.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            owner: string;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.admin.taxon_image.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/taxons/CODE
             */
            owner: string;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.admin.taxon_image.update": {
            type?: string | null;
        };
        "TaxonImage-sylius.shop.taxon.index": {
            id: number;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.shop.taxon.show": {
            id: number;
            path: string;
            type: string | null;
        };
        "TaxonImage-sylius.shop.taxon_image.show": {
            id: number;
            path: string;
            type: string | null;
        };
        "TaxonImage.jsonld-sylius.admin.taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.admin.taxon.index"];
        "TaxonImage.jsonld-sylius.admin.taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.admin.taxon.show"];
        "TaxonImage.jsonld-sylius.admin.taxon_image.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.admin.taxon_image.index"];
        "TaxonImage.jsonld-sylius.admin.taxon_image.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.admin.taxon_image.show"];
        "TaxonImage.jsonld-sylius.shop.taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.shop.taxon.index"];
        "TaxonImage.jsonld-sylius.shop.taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.shop.taxon.show"];
        "TaxonImage.jsonld-sylius.shop.taxon_image.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonImage-sylius.shop.taxon_image.show"];
        "TaxonTranslation-sylius.admin.taxon.create": {
            name: string;
            description?: string | null;
            locale?: string;
            slug: string;
        };
        "TaxonTranslation-sylius.admin.taxon.index": {
            id: number;
            name: string;
            description: string | null;
            slug: string;
        };
        "TaxonTranslation-sylius.admin.taxon.show": {
            id: number;
            name: string;
            description: string | null;
            slug: string;
        };
        "TaxonTranslation-sylius.admin.taxon.update": {
            /**
             * Format: iri-reference
             * @description Names the existing entry to change. Leave it out for a new one.
             */
            "@id"?: string;
            name?: string;
            description?: string | null;
            locale?: string;
            slug?: string;
        };
        "TaxonTranslation.jsonld-sylius.admin.taxon.index": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonTranslation-sylius.admin.taxon.index"];
        "TaxonTranslation.jsonld-sylius.admin.taxon.show": components["schemas"]["LinkedItem"] & components["schemas"]["TaxonTranslation-sylius.admin.taxon.show"];
        UpdateCart: {
            /** Format: email */
            email?: string | null;
            billingAddress?: components["schemas"]["Address-sylius.shop.cart.update"] | null;
            shippingAddress?: components["schemas"]["Address-sylius.shop.cart.update"] | null;
            /** @description Leaving it out removes the coupon. */
            couponCode?: string | null;
        };
        UpdatePaymentRequest: {
            /** @description Whatever the gateway asks for. */
            payload?: unknown;
        };
        Violation: {
            /** @description Like `translations[en_US].name`; empty for the object as a whole. */
            propertyPath: string;
            message: string;
            code: string | null;
        };
        "WebhookDelivery-sylius.admin.webhook_delivery.index": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/webhook-endpoints/1
             */
            endpoint: string;
            /** @description The `webhook-id` header. Retries and replays keep it. */
            eventId: string;
            eventType: string;
            /** @enum {string} */
            state: "pending" | "delivered" | "failed";
            /** @description Oldest first, each with `at`, `milliseconds`, `status` and `detail`. */
            attempts: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            nextAttemptAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "WebhookDelivery-sylius.admin.webhook_delivery.show": {
            id: number;
            /**
             * Format: iri-reference
             * @example /api/v2/admin/webhook-endpoints/1
             */
            endpoint: string;
            /** @description The `webhook-id` header. Retries and replays keep it. */
            eventId: string;
            eventType: string;
            /** @enum {string} */
            state: "pending" | "delivered" | "failed";
            /** @description JSON, exactly as it is signed and sent. */
            body: string;
            /** @description Oldest first, each with `at`, `milliseconds`, `status` and `detail`. */
            attempts: {
                [key: string]: unknown;
            } | unknown[];
            /** @example 2026-03-01 14:05:00 */
            nextAttemptAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
        };
        "WebhookDelivery.jsonld-sylius.admin.webhook_delivery.index": components["schemas"]["LinkedItem"] & components["schemas"]["WebhookDelivery-sylius.admin.webhook_delivery.index"];
        "WebhookDelivery.jsonld-sylius.admin.webhook_delivery.show": components["schemas"]["LinkedItem"] & components["schemas"]["WebhookDelivery-sylius.admin.webhook_delivery.show"];
        "WebhookEndpoint-sylius.admin.webhook_endpoint.create": {
            url: string;
            description?: string | null;
            /** @description `*` stands for every type. */
            eventTypes?: string[];
            /** @default true */
            enabled?: boolean;
        };
        "WebhookEndpoint-sylius.admin.webhook_endpoint.index": {
            id: number;
            url: string;
            description: string | null;
            /** @description `*` stands for every type. */
            eventTypes: string[];
            enabled: boolean;
            /** @example 2026-03-01 14:05:00 */
            secretRotatedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "WebhookEndpoint-sylius.admin.webhook_endpoint.show": {
            id: number;
            url: string;
            description: string | null;
            /** @description `*` stands for every type. */
            eventTypes: string[];
            enabled: boolean;
            /** @example 2026-03-01 14:05:00 */
            secretRotatedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "WebhookEndpoint-sylius.admin.webhook_endpoint.show_sylius.admin.webhook_endpoint.secret.show": {
            id: number;
            url: string;
            description: string | null;
            /** @description `*` stands for every type. */
            eventTypes: string[];
            enabled: boolean;
            /** @description Sent once, when it is made. */
            secret: string;
            /** @example 2026-03-01 14:05:00 */
            secretRotatedAt: string | null;
            /** @example 2026-03-01 14:05:00 */
            createdAt: string;
            /** @example 2026-03-01 14:05:00 */
            updatedAt: string;
        };
        "WebhookEndpoint-sylius.admin.webhook_endpoint.update": {
            url?: string;
            description?: string | null;
            /** @description `*` stands for every type. */
            eventTypes?: string[];
            enabled?: boolean;
        };
        "WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.index": components["schemas"]["LinkedItem"] & components["schemas"]["WebhookEndpoint-sylius.admin.webhook_endpoint.index"];
        "WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show": components["schemas"]["LinkedItem"] & components["schemas"]["WebhookEndpoint-sylius.admin.webhook_endpoint.show"];
        "WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show_sylius.admin.webhook_endpoint.secret.show": components["schemas"]["LinkedItem"] & components["schemas"]["WebhookEndpoint-sylius.admin.webhook_endpoint.show_sylius.admin.webhook_endpoint.secret.show"];
        "Zone-sylius.admin.zone.create": {
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @enum {string} */
            type: "country" | "province" | "zone";
            /**
             * @default all
             * @enum {string}
             */
            scope?: "shipping" | "tax" | "all";
            members?: components["schemas"]["ZoneMember-sylius.admin.zone.create"][];
        };
        "Zone-sylius.admin.zone.update": {
            name?: string;
            members?: components["schemas"]["ZoneMember-sylius.admin.zone.update"][];
        };
        "Zone.base-sylius.admin.zone.index": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @enum {string} */
            type: "country" | "province" | "zone";
            /** @enum {string} */
            scope: "shipping" | "tax" | "all";
        };
        "Zone.base-sylius.admin.zone.show": {
            id: number;
            /** @example MY_CODE */
            code: string;
            name: string;
            /** @enum {string} */
            type: "country" | "province" | "zone";
            /** @enum {string} */
            scope: "shipping" | "tax" | "all";
        };
        "Zone.jsonld-sylius.admin.zone.index": components["schemas"]["LinkedItem"] & components["schemas"]["Zone.base-sylius.admin.zone.index"] & {
            members: components["schemas"]["ZoneMember.jsonld-sylius.admin.zone.index"][];
        };
        "Zone.jsonld-sylius.admin.zone.show": components["schemas"]["LinkedItem"] & components["schemas"]["Zone.base-sylius.admin.zone.show"] & {
            members: components["schemas"]["ZoneMember.jsonld-sylius.admin.zone.show"][];
        };
        "ZoneMember-sylius.admin.zone.create": {
            code: string;
        };
        "ZoneMember-sylius.admin.zone.index": {
            code: string;
        };
        "ZoneMember-sylius.admin.zone.show": {
            code: string;
        };
        "ZoneMember-sylius.admin.zone.update": {
            code?: string;
        };
        "ZoneMember.jsonld-sylius.admin.zone.index": components["schemas"]["LinkedValue"] & components["schemas"]["ZoneMember-sylius.admin.zone.index"];
        "ZoneMember.jsonld-sylius.admin.zone.show": components["schemas"]["LinkedValue"] & components["schemas"]["ZoneMember-sylius.admin.zone.show"];
    };
    responses: {
        /** @description The body or a parameter is malformed, or an IRI leads nowhere. */
        BadRequest: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/Error",
                 *       "@type": "hydra:Error",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "\"enabled\" must be true or false."
                 *     }
                 */
                "application/ld+json": components["schemas"]["Error.jsonld"];
                /**
                 * @example {
                 *       "code": 400,
                 *       "message": "The body lacks \"quantity\"."
                 *     }
                 */
                "application/json": components["schemas"]["PlainError"];
            };
        };
        /** @description The token or the credentials are missing, wrong or out of date. */
        Unauthorized: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 401,
                 *       "message": "Sign in, and send the token as \"Authorization: Bearer <token>\"."
                 *     }
                 */
                "application/json": components["schemas"]["PlainError"];
            };
        };
        /** @description The caller may not do this. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/Error",
                 *       "@type": "hydra:Error",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "You are not allowed to do this."
                 *     }
                 */
                "application/ld+json": components["schemas"]["Error.jsonld"];
            };
        };
        /** @description There is no such thing, or it is not the caller's to see. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/Error",
                 *       "@type": "hydra:Error",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "Not found."
                 *     }
                 */
                "application/ld+json": components["schemas"]["Error.jsonld"];
            };
        };
        /** @description A value breaks a rule, or the present state does not allow the change. Nothing was saved. */
        Unprocessable: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/ConstraintViolationList",
                 *       "@type": "ConstraintViolationList",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "code: A value is needed.",
                 *       "violations": [
                 *         {
                 *           "propertyPath": "code",
                 *           "message": "A value is needed.",
                 *           "code": null
                 *         }
                 *       ]
                 *     }
                 */
                "application/ld+json": components["schemas"]["ConstraintViolationList.jsonld"] | components["schemas"]["Error.jsonld"];
            };
        };
        /** @description The server is overloaded, or its database is away. A write is safe to repeat with an Idempotency-Key. */
        Unavailable: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/Error",
                 *       "@type": "hydra:Error",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "The database is away. Try again shortly."
                 *     }
                 */
                "application/ld+json": components["schemas"]["Error.jsonld"];
            };
        };
        /** @description Any other refusal, such as 409 for a change that crossed another, or 429 for too many attempts. */
        Refused: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "@context": "/api/v2/contexts/Error",
                 *       "@type": "hydra:Error",
                 *       "hydra:title": "An error occurred",
                 *       "hydra:description": "Nothing was saved; try again."
                 *     }
                 */
                "application/ld+json": components["schemas"]["Error.jsonld"];
                /**
                 * @example {
                 *       "code": 429,
                 *       "message": "Too many attempts."
                 *     }
                 */
                "application/json": components["schemas"]["PlainError"];
            };
        };
    };
    parameters: {
        page: number;
        /** @description More than 500 counts as 500. With 0, only the total is sent. */
        itemsPerPage: number;
        /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
        "Idempotency-Key": string;
        /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
        "Accept-Language": string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    sylius_api_shop_address_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Address.jsonld-sylius.shop.address.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_address_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Address-sylius.shop.address.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Address.jsonld-sylius.shop.address.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_address_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Address.jsonld-sylius.shop.address.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_address_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Address-sylius.shop.address.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Address.jsonld-sylius.shop.address.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_address_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_adjustment_get_collection: {
        parameters: {
            query?: {
                type?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.shop.cart.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_adjustment_get_collection: {
        parameters: {
            query?: {
                type?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.shop.cart.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_catalog_promotion_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CatalogPromotion.jsonld-sylius.shop.catalog_promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_channel_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `currencies`, `locales`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Channel.jsonld-sylius.shop.channel.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_channel_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `currencies`, `locales`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Channel.jsonld-sylius.shop.channel.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_contact_post_send_contact_request: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/ld+json": components["schemas"]["Contact"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_country_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Country.jsonld-sylius.shop.country.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_country_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Country.jsonld-sylius.shop.country.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_currency_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Currency.jsonld-sylius.shop.currency.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_currency_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Currency.jsonld-sylius.shop.currency.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RegisterShopUser"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Customer.jsonld-sylius.shop.customer.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Customer-sylius.shop.customer.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Customer.jsonld-sylius.shop.customer.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_put_password: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ChangePassword"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_post_reset_password: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RequestShopPasswordReset"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_patch_reset_password: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                token: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/merge-patch+json": components["schemas"]["ResetPassword"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_authentication_token: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Credentials"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: iri-reference */
                        customer: string;
                        /** @description Only when asked for. It can be used once. */
                        refreshToken?: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_token_refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RefreshToken"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: iri-reference */
                        customer: string;
                        /** @description Only when asked for. It can be used once. */
                        refreshToken?: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_token_revoke: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RefreshToken"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_post_verify: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_customer_patch_verify: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                token: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_exchange_rate_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ExchangeRate.jsonld-sylius.shop.exchange_rate.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_exchange_rate_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ExchangeRate.jsonld-sylius.shop.exchange_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_locale_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Locale.jsonld-sylius.shop.locale.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_locale_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Locale.jsonld-sylius.shop.locale.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_payment_patch_account: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/merge-patch+json": components["schemas"]["ChoosePaymentMethod"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.order.account.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Order.jsonld-sylius.shop.order.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "email": "buyer@example.com",
                 *       "billingAddress": {
                 *         "firstName": "First",
                 *         "lastName": "Last",
                 *         "street": "1 High Street",
                 *         "city": "London",
                 *         "postcode": "N1 1AA",
                 *         "countryCode": "GB"
                 *       }
                 *     }
                 */
                "application/ld+json": components["schemas"]["UpdateCart"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_patch_complete: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/merge-patch+json": components["schemas"]["CompleteOrder"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `variant`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderItem.jsonld-sylius.shop.cart.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "productVariant": "/api/v2/shop/product-variants/MUG_BLUE",
                 *       "quantity": 2
                 *     }
                 */
                "application/ld+json": components["schemas"]["AddItem"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `variant`, `product`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                orderItemId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["OrderItem.jsonld-sylius.shop.order_item.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
                orderItemId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_order_item_patch: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
                orderItemId: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/merge-patch+json": components["schemas"]["ChangeQuantity"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_payment_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Payment.jsonld-sylius.shop.payment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_payment_patch: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "paymentMethod": "/api/v2/shop/payment-methods/TRANSFER"
                 *     }
                 */
                "application/merge-patch+json": components["schemas"]["ChoosePaymentMethod"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_payment_get_configuration: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": Record<string, unknown> | unknown[];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_shipment_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                shipmentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Shipment.jsonld-sylius.shop.shipment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_shipment_patch: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
                shipmentId: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "shippingMethod": "/api/v2/shop/shipping-methods/POST"
                 *     }
                 */
                "application/merge-patch+json": components["schemas"]["ChooseShippingMethod"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.shop.cart.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_order_get_unit_summary: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        state: string;
                        shippingState: string;
                        paymentState: string;
                        currencyCode: string;
                        total: number;
                        waivedTotal: number;
                        dueTotal: number;
                        paidTotal: number;
                        refundingTotal: number;
                        refundedTotal: number;
                        refundableTotal: number;
                        shipping: {
                            amount: number;
                            /** @enum {string|null} */
                            settlement: "waived" | "refunding" | "refunded" | null;
                            refundable: number;
                        };
                        items: {
                            id: number;
                            variantCode: string;
                            productName: string | null;
                            variantName: string | null;
                            quantity: number;
                            unshipped: number;
                            shipped: number;
                            cancelled: number;
                            returned: number;
                            waived: {
                                count: number;
                                amount: number;
                            };
                            refunding: {
                                count: number;
                                amount: number;
                            };
                            refunded: {
                                count: number;
                                amount: number;
                            };
                            refundable: {
                                count: number;
                                amount: number;
                            };
                            toRefund: {
                                count: number;
                                amount: number;
                            };
                            runs: {
                                id: string;
                                start: number;
                                count: number;
                                amount: number;
                                /** @enum {string} */
                                state: "unshipped" | "shipped" | "cancelled" | "returned";
                                /** @enum {string|null} */
                                settlement: "waived" | "refunding" | "refunded" | null;
                                shipmentId: number | null;
                            }[];
                        }[];
                        shipments: {
                            id: number;
                            state: string;
                            tracking: string | null;
                            shippedAt: string | null;
                            units: {
                                itemId: number;
                                count: number;
                            }[];
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_order_item_unit_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderItemUnit.jsonld-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_shipment_unit_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderItemUnit.jsonld-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_payment_payment_method_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PaymentMethod.jsonld-sylius.shop.payment_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_payment_method_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PaymentMethod.jsonld-sylius.shop.payment_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_payment_method_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentMethod.jsonld-sylius.shop.payment_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_show_payment_request_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["AddPaymentRequest"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentRequest.jsonld-sylius.shop.payment_request.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_show_payment_request_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                hash: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentRequest.jsonld-sylius.shop.payment_request.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_show_payment_request_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                hash: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/ld+json": components["schemas"]["UpdatePaymentRequest"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentRequest.jsonld-sylius.shop.payment_request.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `defaultVariant`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "translations.name"?: string;
                "productTaxons.taxon.code"?: string;
                "productTaxons.taxon.code[]"?: string[];
                "order[code]"?: "asc" | "desc";
                "order[createdAt]"?: "asc" | "desc";
                "order[price]"?: "asc" | "desc";
                "order[translation.name]"?: "asc" | "desc";
                /** @description The locale whose names order[translation.name] sorts by. */
                "order[localeCode]"?: string;
                /** @description The locale whose names order[translation.name] sorts by. */
                "localeCode for order[translation.name]"?: string;
                /** @description The IRI of a taxon. Products of the taxons below it are listed too. */
                taxon?: string;
                /** @description Sends only these fields, required or not. Those of an embedded object go in `properties[relation][]`. */
                "properties[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Product.jsonld-sylius.shop.product.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_get_by_slug: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `defaultVariant`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                slug: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Moved Permanently */
            301: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Product.jsonld-sylius.shop.product.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `defaultVariant`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                /** @description Sends only these fields, required or not. Those of an embedded object go in `properties[relation][]`. */
                "properties[]"?: string[];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Product.jsonld-sylius.shop.product.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_search_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `defaultVariant`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                /** @description The default, descending. Without a term, products come in order of code. */
                "order[relevance]"?: "asc" | "desc";
                /** @description By `minPrice`. Products without a price come last. */
                "order[price]"?: "asc" | "desc";
                /** @description By the name that is shown, whatever its case and accents. */
                "order[name]"?: "asc" | "desc";
                /** @description By the date on which the product was added. */
                "order[createdAt]"?: "asc" | "desc";
                /** @description Words that must all be found; the last may be unfinished. Without any, all products are listed. */
                q?: string;
                /** @description Codes or IRIs of taxons. A product is in any of them, or in a taxon below. */
                taxon?: string[];
                /** @description Codes or IRIs of option values. One variant has any of the given values of each option. */
                option?: string[];
                /** @description Each as `code:value`, like `material:wool`. A product has any given value of each attribute. */
                attribute?: string[];
                /** @description The lowest price of a variant, in cents of the channel's base currency. */
                "price[gte]"?: number;
                /** @description The highest price of a variant, in cents of the channel's base currency. */
                "price[lte]"?: number;
                /** @description True asks for a variant that is in stock; false for products that are sold out altogether. */
                inStock?: boolean;
                /** @description False spares the counting, as for type-ahead. */
                facets?: boolean;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Product.jsonld-sylius.shop.product.index_cartwright.shop.product.search"][];
                        /** @description Each facet is counted under all filters but its own. Null with `facets=false`. */
                        facets: {
                            taxons: {
                                /** @description For the parameter `taxon`. */
                                code: string;
                                /** @description In the request's locale. */
                                name: string | null;
                                /** @description In the request's locale. */
                                slug: string | null;
                                /** @description The code of the taxon above. */
                                parent: string | null;
                                /** @description How many products this choice would give. */
                                count: number;
                            }[];
                            options: {
                                /** @description The option's code. */
                                code: string;
                                /** @description In the request's locale. */
                                name: string | null;
                                values: {
                                    /** @description For the parameter `option`. */
                                    code: string;
                                    /** @description In the request's locale. */
                                    name: string | null;
                                    /** @description How many products this choice would give. */
                                    count: number;
                                }[];
                            }[];
                            attributes: {
                                /** @description For the parameter `attribute`, before the colon. */
                                code: string;
                                /** @description In the request's locale. */
                                name: string | null;
                                /** @description The attribute's type, such as `select` or `checkbox`. */
                                type: string;
                                values: {
                                    /** @description For the parameter `attribute`, after the colon. */
                                    value: string;
                                    /** @description The label of a choice, or else the value. */
                                    name: string;
                                    /** @description How many products this choice would give. */
                                    count: number;
                                }[];
                            }[];
                            price: {
                                /** @description The lowest price. */
                                min: number | null;
                                /** @description The highest price. */
                                max: number | null;
                                ranges: {
                                    /** @description For `price[gte]`. */
                                    min: number;
                                    /** @description For `price[lte]`. */
                                    max: number;
                                    /** @description How many products this choice would give. */
                                    count: number;
                                }[];
                            };
                            stock: {
                                /** @description How many products this choice would give. */
                                inStock: number;
                                /** @description How many products this choice would give. */
                                outOfStock: number;
                            };
                        } | null;
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_association_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `type`, `associatedProducts`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociation.jsonld-sylius.shop.product_association.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_association_type_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociationType.jsonld-sylius.shop.product_association_type.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_attribute_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttribute.jsonld-sylius.shop.product_attribute.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_attribute_value_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `attribute`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttributeValue.jsonld-sylius.shop.product_attribute_value.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_product_attribute_value_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `attribute`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductAttributeValue.jsonld-sylius.shop.product_attribute_value.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_product_image_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductImage.jsonld-sylius.shop.product_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_option_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `values`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOption.jsonld-sylius.shop.product_option.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_option_product_option_value_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `option`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                optionCode: string | number;
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOptionValue.jsonld-sylius.shop.product_option_value.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_review_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[createdAt]"?: "asc" | "desc";
                reviewSubject?: string;
                "reviewSubject[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductReview.jsonld-sylius.shop.product_review.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_review_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["AddProductReview"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.shop.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_review_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.shop.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_rich_result_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductRichResult.jsonld.sparse-sylius.shop.product_rich_result.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_taxon_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `taxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductTaxon.jsonld-sylius.shop.product_taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_variant_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `appliedPromotions`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                product?: string;
                "product[]"?: string[];
                optionValues?: string;
                "optionValues[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductVariant.jsonld-sylius.shop.product_variant.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_product_variant_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `appliedPromotions`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductVariant.jsonld-sylius.shop.product_variant.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_country_province_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                countryCode: string | number;
                provinceCode: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Province.jsonld-sylius.shop.province.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_order_refund_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Refund.jsonld-sylius.shop.refund.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_shop_order_refund_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Refund.jsonld-sylius.shop.refund.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_order_shipment_shipping_method_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
                shipmentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ShippingMethod.jsonld-sylius.shop.shipping_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_shipping_method_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ShippingMethod.jsonld-sylius.shop.shipping_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_shipping_method_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.shop.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_taxon_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Taxon.jsonld-sylius.shop.taxon.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_taxon_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Taxon.jsonld-sylius.shop.taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_shop_taxon_taxon_image_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxonImage.jsonld-sylius.shop.taxon_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_address_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Address.jsonld-sylius.admin.address.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_address_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Address-sylius.admin.address.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Address.jsonld-sylius.admin.address.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_address_address_log_entry_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["AddressLogEntry.jsonld-sylius.admin.address.log_entry.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_adjustment_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Adjustment.jsonld-sylius.admin.adjustment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_item_unit_adjustment_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.admin.order_item_unit.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_item_adjustment_get_collection: {
        parameters: {
            query?: {
                type?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.admin.order_item.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_adjustment_get_collection: {
        parameters: {
            query?: {
                type?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.admin.adjustment.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipment_adjustment_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Adjustment.jsonld-sylius.admin.shipment.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `avatar`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Administrator.jsonld-sylius.admin.admin_user.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `avatar`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Administrator-sylius.admin.admin_user.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Administrator.jsonld-sylius.admin.admin_user.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `avatar`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Administrator.jsonld-sylius.admin.admin_user.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `avatar`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Administrator-sylius.admin.admin_user.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Administrator.jsonld-sylius.admin.admin_user.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_admin_user_get_role: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `role`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Administrator.jsonld-sylius.admin.admin_user.role.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_reset_password_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RequestPasswordReset"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_reset_password_patch: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                token: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/merge-patch+json": components["schemas"]["ResetAdminPassword"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_authentication_token: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Credentials"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: iri-reference */
                        adminUser: string;
                        /** @description Only when asked for. It can be used once. */
                        refreshToken?: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_token_refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RefreshToken"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: iri-reference */
                        adminUser: string;
                        /** @description Only when asked for. It can be used once. */
                        refreshToken?: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_token_revoke: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["RefreshToken"];
            };
        };
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_api_key_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `role`, `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ApiKey.jsonld-sylius.admin.api_key.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_api_key_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `role`, `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ApiKey-sylius.admin.api_key.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ApiKey.jsonld-sylius.admin.api_key.show_sylius.admin.api_key.secret.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_api_key_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `role`, `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ApiKey.jsonld-sylius.admin.api_key.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_api_key_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `role`, `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ApiKey-sylius.admin.api_key.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ApiKey.jsonld-sylius.admin.api_key.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_api_key_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_avatar_image_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["AvatarImage.jsonld-sylius.admin.avatar_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_avatar_image_post: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description A JPEG, PNG, GIF, WebP or AVIF image.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["AvatarImage.jsonld-sylius.admin.avatar_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_admin_user_avatar_image_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_catalog_promotion_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                name?: string;
                code?: string;
                state?: string;
                "state[]"?: string[];
                enabled?: boolean;
                "startDate[before]"?: string;
                "startDate[strictly_before]"?: string;
                "startDate[after]"?: string;
                "startDate[strictly_after]"?: string;
                "endDate[before]"?: string;
                "endDate[strictly_before]"?: string;
                "endDate[after]"?: string;
                "endDate[strictly_after]"?: string;
                channel?: string;
                "order[code]"?: "asc" | "desc";
                "order[name]"?: "asc" | "desc";
                "order[startDate]"?: "asc" | "desc";
                "order[endDate]"?: "asc" | "desc";
                "order[priority]"?: "asc" | "desc";
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["CatalogPromotion.jsonld-sylius.admin.catalog_promotion.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_catalog_promotion_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["CatalogPromotion-sylius.admin.catalog_promotion.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CatalogPromotion.jsonld-sylius.admin.catalog_promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_catalog_promotion_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CatalogPromotion.jsonld-sylius.admin.catalog_promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_catalog_promotion_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["CatalogPromotion-sylius.admin.catalog_promotion.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CatalogPromotion.jsonld-sylius.admin.catalog_promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_catalog_promotion_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `defaultTaxZone`, `currencies`, `locales`, `countries`, `menuTaxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Channel.jsonld-sylius.admin.channel.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `defaultTaxZone`, `currencies`, `locales`, `countries`, `menuTaxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Channel-sylius.admin.channel.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Channel.jsonld-sylius.admin.channel.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `defaultTaxZone`, `currencies`, `locales`, `countries`, `menuTaxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Channel.jsonld-sylius.admin.channel.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `baseCurrency`, `defaultLocale`, `defaultTaxZone`, `currencies`, `locales`, `countries`, `menuTaxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Channel-sylius.admin.channel.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Channel.jsonld-sylius.admin.channel.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_pricing_log_entry_get_collection: {
        parameters: {
            query?: {
                "channelPricing.channelCode"?: string;
                "channelPricing.channelCode[]"?: string[];
                "channelPricing.productVariant.code"?: string;
                "channelPricing.productVariant.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ChannelPricingLogEntry.jsonld-sylius.admin.channel_pricing_log_entry.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_channel_pricing_log_entry_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ChannelPricingLogEntry.jsonld-sylius.admin.channel_pricing_log_entry.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `provinces`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Country.jsonld-sylius.admin.country.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `provinces`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Country-sylius.admin.country.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Country.jsonld-sylius.admin.country.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `provinces`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Country.jsonld-sylius.admin.country.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `provinces`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Country-sylius.admin.country.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Country.jsonld-sylius.admin.country.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_currency_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Currency.jsonld-sylius.admin.currency.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_currency_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Currency-sylius.admin.currency.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Currency.jsonld-sylius.admin.currency.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_currency_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Currency.jsonld-sylius.admin.currency.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`, `group`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                email?: string;
                firstName?: string;
                lastName?: string;
                "group.name"?: string;
                "group.name[]"?: string[];
                "order[createdAt]"?: "asc" | "desc";
                "order[email]"?: "asc" | "desc";
                "order[firstName]"?: "asc" | "desc";
                "order[lastName]"?: "asc" | "desc";
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Customer.jsonld-sylius.admin.customer.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`, `group`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Customer-sylius.admin.customer.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Customer.jsonld-sylius.admin.customer.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`, `group`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Customer.jsonld-sylius.admin.customer.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `defaultAddress`, `group`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Customer-sylius.admin.customer.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Customer.jsonld-sylius.admin.customer.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_get_statistics: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        "@context"?: Record<string, unknown>;
                        "@id"?: string;
                        "@type"?: string;
                        allOrdersCount: number;
                        perChannelsStatistics: {
                            /** Format: iri-reference */
                            channel: string;
                            ordersCount: number;
                            ordersValue: number;
                            averageOrderValue: number;
                        }[] | {
                            "hydra:member": {
                                /** Format: iri-reference */
                                channel: string;
                                ordersCount: number;
                                ordersValue: number;
                                averageOrderValue: number;
                            }[];
                            "hydra:totalItems": number;
                        };
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_group_get_collection: {
        parameters: {
            query?: {
                code?: string;
                name?: string;
                "order[code]"?: "asc" | "desc";
                "order[name]"?: "asc" | "desc";
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["CustomerGroup.jsonld-sylius.admin.customer_group.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_group_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["CustomerGroup-sylius.admin.customer_group.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CustomerGroup.jsonld-sylius.admin.customer_group.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_group_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CustomerGroup.jsonld-sylius.admin.customer_group.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_group_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["CustomerGroup-sylius.admin.customer_group.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["CustomerGroup.jsonld-sylius.admin.customer_group.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_customer_group_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_exchange_rate_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                /** @description A part of the source or the target currency's code. */
                currencyCode?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ExchangeRate.jsonld-sylius.admin.exchange_rate.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_exchange_rate_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ExchangeRate-sylius.admin.exchange_rate.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ExchangeRate.jsonld-sylius.admin.exchange_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_exchange_rate_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ExchangeRate.jsonld-sylius.admin.exchange_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_exchange_rate_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `sourceCurrency`, `targetCurrency`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ExchangeRate-sylius.admin.exchange_rate.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ExchangeRate.jsonld-sylius.admin.exchange_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_exchange_rate_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_import_get_collection: {
        parameters: {
            query?: {
                state?: string;
                "state[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Import.jsonld-sylius.admin.import.index_sylius.admin.import.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_import_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description A product file.
                     */
                    file: Blob;
                    /** @description Only previews the import, which can then be confirmed. */
                    dryRun?: boolean;
                    /** @description The channel to sell in. Defaults to the oldest. */
                    channelCode?: string;
                    /** @description For taxable goods. Defaults to the shop's only one. */
                    taxCategoryCode?: string;
                    /** @description For a file that is neither Unicode nor Windows-1252. */
                    encoding?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Import.jsonld-sylius.admin.import.index_sylius.admin.import.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_import_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Import.jsonld-sylius.admin.import.index_sylius.admin.import.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_import_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_import_post_confirm: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Import.jsonld-sylius.admin.import.index_sylius.admin.import.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_locale_get_collection: {
        parameters: {
            query?: {
                code?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Locale.jsonld-sylius.admin.locale.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_locale_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Locale-sylius.admin.locale.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Locale.jsonld-sylius.admin.locale.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_locale_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Locale.jsonld-sylius.admin.locale.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_locale_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`, `customer`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "channel.code"?: string;
                "channel.code[]"?: string[];
                currencyCode?: string;
                "currencyCode[]"?: string[];
                "customer.id"?: string;
                "customer.id[]"?: string[];
                "items.productName"?: string;
                "items.productName[]"?: string[];
                "shipments.method.code"?: string;
                "shipments.method.code[]"?: string[];
                "items.variant.translations.name"?: string;
                "items.variant.translations.name[]"?: string[];
                "checkoutCompletedAt[before]"?: string;
                "checkoutCompletedAt[strictly_before]"?: string;
                "checkoutCompletedAt[after]"?: string;
                "checkoutCompletedAt[strictly_after]"?: string;
                "total[between]"?: string;
                "total[gt]"?: string;
                "total[gte]"?: string;
                "total[lt]"?: string;
                "total[lte]"?: string;
                "order[number]"?: "asc" | "desc";
                number?: string;
                state?: string;
                "state[]"?: string[];
                paymentState?: string;
                "paymentState[]"?: string[];
                shippingState?: string;
                "shippingState[]"?: string[];
                /** @description Groups of fields to send besides the usual ones: `cartwright:admin:order:dates` (`checkoutCompletedAt`). */
                "groups[]"?: "cartwright:admin:order:dates"[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Order.jsonld-sylius.admin.order.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`, `customer`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.admin.order.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_patch_cancel: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channel`, `customer`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Order.jsonld-sylius.admin.order.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_post_cancel_units: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["CancelUnits"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        state: string;
                        shippingState: string;
                        paymentState: string;
                        currencyCode: string;
                        total: number;
                        waivedTotal: number;
                        dueTotal: number;
                        paidTotal: number;
                        refundingTotal: number;
                        refundedTotal: number;
                        refundableTotal: number;
                        shipping: {
                            amount: number;
                            /** @enum {string|null} */
                            settlement: "waived" | "refunding" | "refunded" | null;
                            refundable: number;
                        };
                        items: {
                            id: number;
                            variantCode: string;
                            productName: string | null;
                            variantName: string | null;
                            quantity: number;
                            unshipped: number;
                            shipped: number;
                            cancelled: number;
                            returned: number;
                            waived: {
                                count: number;
                                amount: number;
                            };
                            refunding: {
                                count: number;
                                amount: number;
                            };
                            refunded: {
                                count: number;
                                amount: number;
                            };
                            refundable: {
                                count: number;
                                amount: number;
                            };
                            toRefund: {
                                count: number;
                                amount: number;
                            };
                            runs: {
                                id: string;
                                start: number;
                                count: number;
                                amount: number;
                                /** @enum {string} */
                                state: "unshipped" | "shipped" | "cancelled" | "returned";
                                /** @enum {string|null} */
                                settlement: "waived" | "refunding" | "refunded" | null;
                                shipmentId: number | null;
                            }[];
                        }[];
                        shipments: {
                            id: number;
                            state: string;
                            tracking: string | null;
                            shippedAt: string | null;
                            units: {
                                itemId: number;
                                count: number;
                            }[];
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_post_resend_confirmation_email: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_post_return_units: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ReturnUnits"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        state: string;
                        shippingState: string;
                        paymentState: string;
                        currencyCode: string;
                        total: number;
                        waivedTotal: number;
                        dueTotal: number;
                        paidTotal: number;
                        refundingTotal: number;
                        refundedTotal: number;
                        refundableTotal: number;
                        shipping: {
                            amount: number;
                            /** @enum {string|null} */
                            settlement: "waived" | "refunding" | "refunded" | null;
                            refundable: number;
                        };
                        items: {
                            id: number;
                            variantCode: string;
                            productName: string | null;
                            variantName: string | null;
                            quantity: number;
                            unshipped: number;
                            shipped: number;
                            cancelled: number;
                            returned: number;
                            waived: {
                                count: number;
                                amount: number;
                            };
                            refunding: {
                                count: number;
                                amount: number;
                            };
                            refunded: {
                                count: number;
                                amount: number;
                            };
                            refundable: {
                                count: number;
                                amount: number;
                            };
                            toRefund: {
                                count: number;
                                amount: number;
                            };
                            runs: {
                                id: string;
                                start: number;
                                count: number;
                                amount: number;
                                /** @enum {string} */
                                state: "unshipped" | "shipped" | "cancelled" | "returned";
                                /** @enum {string|null} */
                                settlement: "waived" | "refunding" | "refunded" | null;
                                shipmentId: number | null;
                            }[];
                        }[];
                        shipments: {
                            id: number;
                            state: string;
                            tracking: string | null;
                            shippedAt: string | null;
                            units: {
                                itemId: number;
                                count: number;
                            }[];
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_get_unit_summary: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        state: string;
                        shippingState: string;
                        paymentState: string;
                        currencyCode: string;
                        total: number;
                        waivedTotal: number;
                        dueTotal: number;
                        paidTotal: number;
                        refundingTotal: number;
                        refundedTotal: number;
                        refundableTotal: number;
                        shipping: {
                            amount: number;
                            /** @enum {string|null} */
                            settlement: "waived" | "refunding" | "refunded" | null;
                            refundable: number;
                        };
                        items: {
                            id: number;
                            variantCode: string;
                            productName: string | null;
                            variantName: string | null;
                            quantity: number;
                            unshipped: number;
                            shipped: number;
                            cancelled: number;
                            returned: number;
                            waived: {
                                count: number;
                                amount: number;
                            };
                            refunding: {
                                count: number;
                                amount: number;
                            };
                            refunded: {
                                count: number;
                                amount: number;
                            };
                            refundable: {
                                count: number;
                                amount: number;
                            };
                            toRefund: {
                                count: number;
                                amount: number;
                            };
                            runs: {
                                id: string;
                                start: number;
                                count: number;
                                amount: number;
                                /** @enum {string} */
                                state: "unshipped" | "shipped" | "cancelled" | "returned";
                                /** @enum {string|null} */
                                settlement: "waived" | "refunding" | "refunded" | null;
                                shipmentId: number | null;
                            }[];
                        }[];
                        shipments: {
                            id: number;
                            state: string;
                            tracking: string | null;
                            shippedAt: string | null;
                            units: {
                                itemId: number;
                                count: number;
                            }[];
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_history_get_collection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderHistoryEntry.jsonld-sylius.admin.order_history_entry.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_item_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `variant`, `product`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["OrderItem.jsonld-sylius.admin.order_item.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_item_unit_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["OrderItemUnit.jsonld-sylius.admin.order_item_unit.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_item_unit_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderItemUnit.jsonld-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_shipment_unit_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["OrderItemUnit.jsonld-sylius.shop.order_item_unit.progress_sylius.admin.order_item_unit.progress"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_payment_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Payment.jsonld-sylius.admin.payment.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                state?: string;
                "state[]"?: string[];
                "order.channel.code"?: string;
                "order.channel.code[]"?: string[];
                "order[createdAt]"?: "asc" | "desc";
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Payment.jsonld-sylius.admin.payment.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Payment.jsonld-sylius.admin.payment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_patch_complete: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Payment.jsonld-sylius.admin.payment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_patch_refund: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Payment.jsonld-sylius.admin.payment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_method_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[code]"?: "asc" | "desc";
                "order[translation.name]"?: "asc" | "desc";
                /** @description The locale whose names order[translation.name] sorts by. */
                "order[localeCode]"?: string;
                /** @description The locale whose names order[translation.name] sorts by. */
                "localeCode for order[translation.name]"?: string;
                "translations.name"?: string;
                code?: string;
                enabled?: boolean;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_method_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["PaymentMethod-sylius.admin.payment_method.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_method_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_method_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["PaymentMethod-sylius.admin.payment_method.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentMethod.jsonld-sylius.admin.payment_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_method_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_payment_request_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                funds?: string;
                "funds[]"?: string[];
                "payment.id"?: string;
                "payment.id[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PaymentRequest.jsonld-sylius.admin.payment_request.index_sylius.admin.payment_request.show_sylius.admin.payment_request.funds.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_request_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                hash: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PaymentRequest.jsonld-sylius.admin.payment_request.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_payment_payment_request_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `payment`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                action?: string;
                "action[]"?: string[];
                "method.code"?: string;
                "method.code[]"?: string[];
                state?: string;
                "state[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                paymentId: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PaymentRequest.jsonld-sylius.admin.payment_request.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `channels`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                code?: string;
                "translations.name"?: string;
                "productTaxons.taxon.code"?: string;
                "productTaxons.taxon.code[]"?: string[];
                "mainTaxon.code"?: string;
                "mainTaxon.code[]"?: string[];
                channel?: string;
                "order[translation.name]"?: "asc" | "desc";
                /** @description The locale whose names order[translation.name] sorts by. */
                "order[localeCode]"?: string;
                /** @description The locale whose names order[translation.name] sorts by. */
                "localeCode for order[translation.name]"?: string;
                "order[code]"?: "asc" | "desc";
                "order[createdAt]"?: "asc" | "desc";
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Product.jsonld-sylius.admin.product.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_post: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `channels`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Product-sylius.admin.product.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Product.jsonld-sylius.admin.product.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `channels`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Product.jsonld-sylius.admin.product.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_put: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `mainTaxon`, `productTaxons`, `options`, `variants`, `associations`, `channels`, `reviews`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Product-sylius.admin.product.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Product.jsonld-sylius.admin.product.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `type`, `associatedProducts`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "owner.code"?: string;
                "type.code"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductAssociation.jsonld-sylius.admin.product_association.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `type`, `associatedProducts`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAssociation-sylius.admin.product_association.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociation.jsonld-sylius.admin.product_association.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `type`, `associatedProducts`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociation.jsonld-sylius.admin.product_association.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `type`, `associatedProducts`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAssociation-sylius.admin.product_association.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociation.jsonld-sylius.admin.product_association.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_type_get_collection: {
        parameters: {
            query?: {
                "order[code]"?: "asc" | "desc";
                "translations.name"?: string;
                code?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductAssociationType.jsonld-sylius.admin.product_association_type.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_type_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAssociationType-sylius.admin.product_association_type.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociationType.jsonld-sylius.admin.product_association_type.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_type_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociationType.jsonld-sylius.admin.product_association_type.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_type_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAssociationType-sylius.admin.product_association_type.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAssociationType.jsonld-sylius.admin.product_association_type.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_association_type_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_get_collection: {
        parameters: {
            query?: {
                translatable?: boolean;
                "order[position]"?: "asc" | "desc";
                code?: string;
                type?: string;
                "type[]"?: string[];
                "translations.name"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductAttribute.jsonld-sylius.admin.product_attribute.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAttribute-sylius.admin.product_attribute.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttribute.jsonld-sylius.admin.product_attribute.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttribute.jsonld-sylius.admin.product_attribute.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductAttribute-sylius.admin.product_attribute.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttribute.jsonld-sylius.admin.product_attribute.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_attribute_value_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `attribute`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductAttributeValue.jsonld-sylius.admin.product_attribute_value.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_product_image_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `productVariants`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                productVariants?: string;
                "productVariants[]"?: string[];
                "productVariants.code"?: string;
                "productVariants.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductImage.jsonld-sylius.admin.product_image.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_product_image_post: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `productVariants`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description A JPEG, PNG, GIF, WebP or AVIF image.
                     */
                    file: Blob;
                    type?: string;
                    "productVariants[]"?: string[];
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductImage.jsonld-sylius.admin.product_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_product_image_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `productVariants`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductImage.jsonld-sylius.admin.product_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_product_image_put: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`, `productVariants`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductImage-sylius.admin.product_image.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductImage.jsonld-sylius.admin.product_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_product_image_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `values`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                code?: string;
                "translations.name"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductOption.jsonld-sylius.admin.product_option.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `values`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductOption-sylius.admin.product_option.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOption.jsonld-sylius.admin.product_option.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `values`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOption.jsonld-sylius.admin.product_option.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `values`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductOption-sylius.admin.product_option.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOption.jsonld-sylius.admin.product_option.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_product_option_value_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `option`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductOptionValue.jsonld-sylius.admin.product_option_value.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_option_product_option_value_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `option`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                optionCode: string | number;
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductOptionValue.jsonld-sylius.admin.product_option_value.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`, `author`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[createdAt]"?: "asc" | "desc";
                "order[title]"?: "asc" | "desc";
                "order[rating]"?: "asc" | "desc";
                "order[status]"?: "asc" | "desc";
                reviewSubject?: string;
                "reviewSubject[]"?: string[];
                status?: string;
                "status[]"?: string[];
                title?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductReview.jsonld-sylius.admin.product_review.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`, `author`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.admin.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`, `author`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductReview-sylius.admin.product_review.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.admin.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_patch_accept: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`, `author`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.admin.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_review_patch_reject: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `reviewSubject`, `author`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductReview.jsonld-sylius.admin.product_review.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_taxon_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `taxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[position]"?: "asc" | "desc";
                "product.code"?: string;
                "product.code[]"?: string[];
                "taxon.code"?: string;
                "taxon.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductTaxon.jsonld-sylius.admin.product_taxon.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_taxon_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `taxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductTaxon-sylius.admin.product_taxon.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductTaxon.jsonld-sylius.admin.product_taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_taxon_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `taxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductTaxon.jsonld-sylius.admin.product_taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_taxon_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `taxon`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductTaxon-sylius.admin.product_taxon.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductTaxon.jsonld-sylius.admin.product_taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_taxon_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_variant_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `taxCategory`, `shippingCategory`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[position]"?: "asc" | "desc";
                product?: string;
                "product[]"?: string[];
                code?: string;
                "translations.name"?: string;
                catalogPromotion?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ProductVariant.jsonld-sylius.admin.product_variant.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_variant_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `taxCategory`, `shippingCategory`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductVariant-sylius.admin.product_variant.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductVariant.jsonld-sylius.admin.product_variant.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_variant_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `taxCategory`, `shippingCategory`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductVariant.jsonld-sylius.admin.product_variant.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_variant_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `product`, `optionValues`, `taxCategory`, `shippingCategory`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ProductVariant-sylius.admin.product_variant.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ProductVariant.jsonld-sylius.admin.product_variant.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_product_variant_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "coupons.code"?: string;
                "coupons.code[]"?: string[];
                "order[priority]"?: "asc" | "desc";
                "exists[archivedAt]"?: boolean;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Promotion.jsonld-sylius.admin.promotion.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Promotion-sylius.admin.promotion.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Promotion.jsonld-sylius.admin.promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Promotion.jsonld-sylius.admin.promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Promotion-sylius.admin.promotion.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Promotion.jsonld-sylius.admin.promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_patch_archive: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Promotion.jsonld.sparse-sylius.admin.promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_patch_restore: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `coupons`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Promotion.jsonld.sparse-sylius.admin.promotion.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `promotion`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "order[code]"?: "asc" | "desc";
                "order[expiresAt]"?: "asc" | "desc";
                "order[usageLimit]"?: "asc" | "desc";
                "order[perCustomerUsageLimit]"?: "asc" | "desc";
                "order[used]"?: "asc" | "desc";
                code?: string;
                "code[]"?: string[];
                "promotion.code"?: string;
                "promotion.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                promotionCode: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["PromotionCoupon.jsonld-sylius.admin.promotion_coupon.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `promotion`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                promotionCode: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["PromotionCoupon-sylius.admin.promotion_coupon.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PromotionCoupon.jsonld-sylius.admin.promotion_coupon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `promotion`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                promotionCode: string | number;
                couponCode: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PromotionCoupon.jsonld-sylius.admin.promotion_coupon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `promotion`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                promotionCode: string | number;
                couponCode: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["PromotionCoupon-sylius.admin.promotion_coupon.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PromotionCoupon.jsonld-sylius.admin.promotion_coupon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                promotionCode: string | number;
                couponCode: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_promotion_promotion_coupon_post_generate: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `promotion`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                promotionCode: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["GenerateCoupons"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["PromotionCoupon.jsonld-sylius.admin.promotion_coupon.index"][];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_province_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Province.jsonld-sylius.admin.province.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_province_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                countryCode: string | number;
                provinceCode: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Province.jsonld-sylius.admin.province.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_country_province_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                countryCode: string | number;
                provinceCode: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Province-sylius.admin.province.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Province.jsonld-sylius.admin.province.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_order_refund_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Refund.jsonld-sylius.admin.refund.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_payment_post_refund_quote: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/ld+json": components["schemas"]["QuoteRefund"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        amount: number;
                        shippingAmount: number;
                        units: {
                            itemId: number;
                            variantCode: string;
                            count: number;
                            amount: number;
                            spans: {
                                id: string;
                                start: number;
                                count: number;
                            }[];
                        }[];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_payment_refund_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/ld+json": components["schemas"]["AddRefund"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Refund.jsonld-sylius.admin.refund.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_refund_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                state?: string;
                "state[]"?: string[];
                "order.channel.code"?: string;
                "order.channel.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Refund.jsonld-sylius.admin.refund.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_refund_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Refund.jsonld-sylius.admin.refund.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_refund_patch_complete: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Refund.jsonld-sylius.admin.refund.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_refund_patch_fail: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `payment`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Refund.jsonld-sylius.admin.refund.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_permissions_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: "none" | "read" | "write";
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_role_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Role.jsonld-sylius.admin.admin_role.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_role_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Role-sylius.admin.admin_role.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Role.jsonld-sylius.admin.admin_role.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_role_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Role.jsonld-sylius.admin.admin_role.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_role_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Role-sylius.admin.admin_role.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Role.jsonld-sylius.admin.admin_role.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_role_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_order_shipment_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                tokenValue: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Shipment.jsonld-sylius.admin.shipment.show"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipment_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                state?: string;
                "state[]"?: string[];
                "order.channel.code"?: string;
                "order.channel.code[]"?: string[];
                "method.code"?: string;
                "method.code[]"?: string[];
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Shipment.jsonld-sylius.admin.shipment.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipment_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Shipment.jsonld-sylius.admin.shipment.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipment_post_resend_confirmation_email: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipment_patch_ship: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/merge-patch+json": components["schemas"]["ShipShipment"];
            };
        };
        responses: {
            /** @description Accepted */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_shipment_post_ship_units: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ShipUnits"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Shipment.jsonld-sylius.admin.shipment.part.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_shipment_post_split: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `order`, `method`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["SplitShipment"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Shipment.jsonld-sylius.admin.shipment.part.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_category_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ShippingCategory.jsonld-sylius.admin.shipping_category.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_category_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ShippingCategory-sylius.admin.shipping_category.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingCategory.jsonld-sylius.admin.shipping_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_category_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingCategory.jsonld-sylius.admin.shipping_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_category_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ShippingCategory-sylius.admin.shipping_category.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingCategory.jsonld-sylius.admin.shipping_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_category_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "exists[archivedAt]"?: boolean;
                "order[code]"?: "asc" | "desc";
                "order[translation.name]"?: "asc" | "desc";
                /** @description The locale whose names order[translation.name] sorts by. */
                "order[localeCode]"?: string;
                /** @description The locale whose names order[translation.name] sorts by. */
                "localeCode for order[translation.name]"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ShippingMethod-sylius.admin.shipping_method.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["ShippingMethod-sylius.admin.shipping_method.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_patch_archive: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_shipping_method_get_categories: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `category`, `taxCategory`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-cartwright.admin.shipping_method.categories"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_shipping_method_patch_restore: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `zone`, `channels`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["ShippingMethod.jsonld-sylius.admin.shipping_method.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_statistics: {
        parameters: {
            query: {
                /** @description Give a channel's code. */
                channelCode: string;
                /** @description Write a time in UTC, like 2026-03-01T14:05:00. */
                startDate: string;
                /** @description Write a time in UTC, like 2026-03-01T14:05:00. */
                endDate: string;
                /** @description Choose day, month or year. */
                interval: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        sales: {
                            period: string;
                            total: number;
                        }[];
                        businessActivitySummary: {
                            totalSales: number;
                            paidOrdersCount: number;
                            newCustomersCount: number;
                            averageOrderValue: number;
                        };
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_category_get_collection: {
        parameters: {
            query?: {
                code?: string;
                name?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["TaxCategory.jsonld-sylius.admin.tax_category.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_category_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["TaxCategory-sylius.admin.tax_category.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxCategory.jsonld-sylius.admin.tax_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_category_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxCategory.jsonld-sylius.admin.tax_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_category_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["TaxCategory-sylius.admin.tax_category.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxCategory.jsonld-sylius.admin.tax_category.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_category_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_rate_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `category`, `zone`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "startDate[before]"?: string;
                "startDate[strictly_before]"?: string;
                "startDate[after]"?: string;
                "startDate[strictly_after]"?: string;
                "endDate[before]"?: string;
                "endDate[strictly_before]"?: string;
                "endDate[after]"?: string;
                "endDate[strictly_after]"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["TaxRate.jsonld-sylius.admin.tax_rate.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_rate_post: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `category`, `zone`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["TaxRate-sylius.admin.tax_rate.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxRate.jsonld-sylius.admin.tax_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_rate_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `category`, `zone`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxRate.jsonld-sylius.admin.tax_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_rate_put: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `category`, `zone`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["TaxRate-sylius.admin.tax_rate.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxRate.jsonld-sylius.admin.tax_rate.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_tax_rate_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `parent`, `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Taxon.jsonld-sylius.admin.taxon.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_post: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `parent`, `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Taxon-sylius.admin.taxon.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Taxon.jsonld-sylius.admin.taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `parent`, `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Taxon.jsonld-sylius.admin.taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_put: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `parent`, `children`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Taxon-sylius.admin.taxon.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Taxon.jsonld-sylius.admin.taxon.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_taxon_image_get_collection: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon_image.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_taxon_image_post: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description A JPEG, PNG, GIF, WebP or AVIF image.
                     */
                    file: Blob;
                    type?: string;
                };
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_taxon_image_get: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_taxon_image_put: {
        parameters: {
            query?: {
                /** @description The preset that the URLs of images lead to. */
                imageFilter?: "sylius_original" | "sylius_small" | "sylius_medium" | "sylius_large" | "sylius_shop_product_original" | "sylius_shop_product_small_thumbnail" | "sylius_shop_product_thumbnail" | "sylius_shop_product_large_thumbnail" | "sylius_shop_taxon_thumbnail" | "sylius_admin_avatar" | "sylius_admin_product_original" | "sylius_admin_product_thumbnail" | "sylius_admin_product_large_thumbnail";
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `owner`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["TaxonImage-sylius.admin.taxon_image.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["TaxonImage.jsonld-sylius.admin.taxon_image.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_taxon_taxon_image_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_delivery_get_collection: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `endpoint`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
                "endpoint.id"?: string;
                "endpoint.id[]"?: string[];
                eventId?: string;
                "eventId[]"?: string[];
                eventType?: string;
                "eventType[]"?: string[];
                state?: string;
                "state[]"?: string[];
                "createdAt[before]"?: string;
                "createdAt[strictly_before]"?: string;
                "createdAt[after]"?: string;
                "createdAt[strictly_after]"?: string;
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["WebhookDelivery.jsonld-sylius.admin.webhook_delivery.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_delivery_get: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `endpoint`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookDelivery.jsonld-sylius.admin.webhook_delivery.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_delivery_post_replay: {
        parameters: {
            query?: {
                /** @description Relations to send as objects in place of their IRIs, separated by commas: `endpoint`. A dot leads on to a relation's own relations. Each object is what a GET of its IRI would give. */
                include?: string;
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookDelivery.jsonld-sylius.admin.webhook_delivery.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["WebhookEndpoint-sylius.admin.webhook_endpoint.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show_sylius.admin.webhook_endpoint.secret.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["WebhookEndpoint-sylius.admin.webhook_endpoint.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_patch_rotate_secret: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                id: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["WebhookEndpoint.jsonld-sylius.admin.webhook_endpoint.show_sylius.admin.webhook_endpoint.secret.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    cartwright_api_admin_webhook_endpoint_get_event_types: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: string;
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_zone_get_collection: {
        parameters: {
            query?: {
                page?: components["parameters"]["page"];
                /** @description More than 500 counts as 500. With 0, only the total is sent. */
                itemsPerPage?: components["parameters"]["itemsPerPage"];
            };
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": {
                        /** Format: iri-reference */
                        "@context": string;
                        /** Format: iri-reference */
                        "@id": string;
                        "@type": string;
                        "hydra:totalItems": number;
                        "hydra:member": components["schemas"]["Zone.jsonld-sylius.admin.zone.index"][];
                        "hydra:view"?: components["schemas"]["PartialCollectionView"];
                        "hydra:search"?: components["schemas"]["IriTemplate"];
                    };
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_zone_post: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Zone-sylius.admin.zone.create"];
            };
        };
        responses: {
            /** @description Created */
            201: {
                headers: {
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Zone.jsonld-sylius.admin.zone.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_zone_get: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Zone.jsonld-sylius.admin.zone.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_zone_put: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/ld+json": components["schemas"]["Zone-sylius.admin.zone.update"];
            };
        };
        responses: {
            /** @description OK */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/ld+json": components["schemas"]["Zone.jsonld-sylius.admin.zone.show"];
                };
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
    sylius_api_admin_zone_delete: {
        parameters: {
            query?: never;
            header?: {
                /** @description The locale of translated text, such as `de-DE`. Defaults to the channel's. */
                "Accept-Language"?: components["parameters"]["Accept-Language"];
                /** @description A random value, such as a UUID, that makes the request safe to send again: it runs once, and a retry gets the first answer with `Idempotent-Replayed: true`. The same key with another request or caller gets a 422. */
                "Idempotency-Key"?: components["parameters"]["Idempotency-Key"];
            };
            path: {
                code: string | number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No Content */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["BadRequest"];
            401: components["responses"]["Unauthorized"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            422: components["responses"]["Unprocessable"];
            503: components["responses"]["Unavailable"];
            "4XX": components["responses"]["Refused"];
        };
    };
}
