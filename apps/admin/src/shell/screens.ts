import type { ComponentType } from 'react';
import { CustomerCreate, CustomerEdit, CustomerList } from '../customers/customer-screens.js';
import { GuessedList } from '../guessed/guessed-list.js';
import { GuessedCreate, GuessedEdit, GuessedShow } from '../guessed/guessed-pages.js';
import { ImportPage } from '../imports/import-page.js';
import { ImportUpload } from '../imports/import-upload.js';
import { OrderList } from '../orders/order-list.js';
import { OrderPage } from '../orders/order-page.js';
import { ProductList } from '../products/product-list.js';
import { ProductCreate, ProductEdit } from '../products/product-form.js';
import { ReviewList } from '../products/review-list.js';
import { VariantCreate, VariantEdit } from '../products/variant-form.js';
import {
  CatalogPromotionCreate,
  CatalogPromotionEdit,
  PromotionCreate,
  PromotionEdit,
  PromotionList,
} from '../promotions/promotion-screens.js';

type Screens = Record<'list' | 'show' | 'edit' | 'create', ComponentType>;

const GUESSED: Screens = { list: GuessedList, show: GuessedShow, edit: GuessedEdit, create: GuessedCreate };

const MADE: Partial<Record<string, Partial<Screens>>> = {
  orders: { list: OrderList, show: OrderPage },
  customers: { list: CustomerList, edit: CustomerEdit, create: CustomerCreate },
  products: { list: ProductList, edit: ProductEdit, create: ProductCreate },
  'product-variants': { edit: VariantEdit, create: VariantCreate },
  'product-reviews': { list: ReviewList },
  imports: { create: ImportUpload, show: ImportPage },
  promotions: { list: PromotionList, edit: PromotionEdit, create: PromotionCreate },
  'catalog-promotions': { edit: CatalogPromotionEdit, create: CatalogPromotionCreate },
};

export const screensOf = (resource: string): Screens => ({ ...GUESSED, ...MADE[resource] });
