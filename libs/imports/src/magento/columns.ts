import type { Row } from '../table/row.js';

export const HEADINGS = {
  sku: ['sku'],
  storeView: ['store_view_code'],
  type: ['product_type'],
  categories: ['categories'],
  name: ['name'],
  description: ['description'],
  shortDescription: ['short_description'],
  weight: ['weight'],
  online: ['product_online'],
  taxClass: ['tax_class_name'],
  regular: ['price'],
  sale: ['special_price'],
  from: ['special_price_from_date'],
  to: ['special_price_to_date'],
  urlKey: ['url_key'],
  metaDescription: ['meta_description'],
  image: ['base_image'],
  moreImages: ['additional_images'],
  attributes: ['additional_attributes'],
  quantity: ['qty'],
  inStock: ['is_in_stock'],
  backorders: ['allow_backorders'],
  defaultBackorders: ['use_config_backorders'],
  manageStock: ['manage_stock'],
  defaultManageStock: ['use_config_manage_stock'],
  variations: ['configurable_variations'],
  labels: ['configurable_variation_labels'],
} as const;

export type Column = keyof typeof HEADINGS;
export type MagentoRow = Row<Column>;
