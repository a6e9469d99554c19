// A made-up page of a shop's orders, with the types and rules that an API's model usually has.
import * as is from "./declare.mjs";
import { declaredModel } from "./model.mjs";
import { payload } from "./payload.mjs";
import { seeded } from "./random.mjs";

const STATUSES = ["pending", "paid", "shipped", "delivered", "cancelled"];
const BRANDS = ["visa", "mastercard", "amex"];
const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/;
const EMAIL = /^[^@\s]+@[^@\s]+\.[^@\s]+$/;

const Customer = is.object("Customer", {
  id: is.integer({ min: 1 }),
  name: is.string({ minLength: 1, maxLength: 100 }),
  email: is.string({ pattern: EMAIL }),
});

const Payment = is.tagged("Payment", "method", [
  is.object("CardPayment", {
    method: is.literal("card"),
    brand: is.oneOf(BRANDS),
    last4: is.string({ minLength: 4, maxLength: 4 }),
  }),
  is.object("TransferPayment", {
    method: is.literal("transfer"),
    iban: is.string({ minLength: 15, maxLength: 34 }),
  }),
  is.object("WalletPayment", { method: is.literal("wallet"), provider: is.string() }),
]);

const Line = is.object("Line", {
  sku: is.string({ minLength: 1, maxLength: 32 }),
  title: is.string({ maxLength: 200 }),
  quantity: is.integer({ min: 1, max: 999 }),
  price: is.number({ min: 0 }),
});

const Order = is.object("Order", {
  id: is.string({ pattern: UUID }),
  createdAt: is.isoDate,
  updatedAt: is.isoDate,
  status: is.oneOf(STATUSES),
  priority: is.integer({ min: 0, max: 5 }),
  total: is.number({ min: 0 }),
  customer: Customer,
  note: is.optional(is.string({ maxLength: 500 })),
  coupon: is.nullable(is.string()),
  metadata: is.record(is.string()),
  payment: Payment,
  lines: is.array(Line, { minLength: 1 }),
});

const OrderPage = is.object("OrderPage", {
  page: is.integer({ min: 1 }),
  total: is.integer({ min: 0 }),
  items: is.array(Order),
});

function makeOrders(count) {
  const { between, digits, hex, instantIn, percent, pick, times } = seeded(2024);

  function customer() {
    const first = pick(["Ada", "Grace", "Alan", "Edsger", "Barbara", "Niklaus"]);
    const last = pick(["Moreau", "Okafor", "Lindqvist", "Tanaka", "Silva"]);
    const email = `${first}.${last}@example.com`.toLowerCase();
    return { id: between(1, 99_999), name: `${first} ${last}`, email };
  }
  const payment = () =>
    pick([
      () => ({ method: "card", brand: pick(BRANDS), last4: digits(4) }),
      () => ({ method: "transfer", iban: `DE${digits(20)}` }),
      () => ({ method: "wallet", provider: pick(["paypal", "apple-pay"]) }),
    ])();
  const line = () => ({
    sku: `SKU-${digits(5)}`,
    title: `${pick(["Oak", "Steel", "Linen", "Glass"])} ${pick(["desk lamp", "shelf", "stool"])}`,
    quantity: between(1, 12),
    price: between(99, 19_999) / 100,
  });
  const cents = ({ quantity, price }) => quantity * Math.round(price * 100);

  return times(count, () => {
    const created = instantIn(2024);
    const lines = times(3, line);
    return {
      id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
      createdAt: new Date(created).toISOString(),
      updatedAt: new Date(created + between(1, 400_000_000)).toISOString(),
      status: pick(STATUSES),
      priority: between(0, 5),
      total: lines.reduce((sum, each) => sum + cents(each), 0) / 100,
      customer: customer(),
      ...(percent(33) && { note: pick(["Leave it with the neighbour.", "Ring twice, please."]) }),
      coupon: percent(25) ? `SAVE${between(5, 30)}` : null,
      metadata: {
        channel: pick(["web", "app", "phone"]),
        [pick(["campaign", "referrer", "store"])]: pick(["spring", "newsletter", "north"]),
      },
      payment: payment(),
      lines,
    };
  });
}

export const orderPage = () =>
  payload("orders", { page: 1, total: 4213, items: makeOrders(100) }, declaredModel(OrderPage));

export const singleOrder = () => payload("order", makeOrders(1)[0], declaredModel(Order));
