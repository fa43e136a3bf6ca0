export interface Product {
  sku: string;
  name: string;
  price: number;
}

export class ProductCatalog {
  [sku: string]: Product | undefined;

  constructor() {
    const products = new Map<string, Product>();

    // A partial proxy: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the products.
    return new Proxy(this, {
      get(_, sku) {
        if (typeof sku === "symbol") return undefined;
        // TODO: Return the product, or undefined.
        return products.get(toKey(sku));
        // END
      },
      set(_, sku, product: Product | undefined) {
        if (typeof sku === "symbol") return false;
        // TODO: Store the product, or remove on
        //   undefined. Then return true.
        const key = toKey(sku);
        if (product === undefined) products.delete(key);
        else products.set(key, product);
        return true;
        // END
      },
    });
  }
}

function toKey(sku: string): string {
  // TODO: Refuse a blank SKU. Tidy and
  //   upper-case any other.
  const tidy = sku.trim().replace(/ +/g, " ");
  if (tidy === "") throw new TypeError("Blank SKU.");
  return tidy.toUpperCase();
  // END
}
