export interface Address {
  city: string;
  pincode: string;
  line1: string;
}

// What the first pair of brackets gives.
interface CityPage {
  [pincode: string]: Address | undefined;
}

export class AddressBook {
  readonly [city: string]: CityPage;

  constructor() {
    const addresses = new Map<string, Address>();

    // Partial proxies: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the addresses.
    return new Proxy(this, {
      get(_, city) {
        if (typeof city === "symbol") return undefined;
        return openPage(addresses, city);
      },
      set() {
        // TODO: Refuse a write to a city alone.
        throw new TypeError("Give a pincode too.");
        // END
      },
    });
  }
}

function openPage(
  addresses: Map<string, Address>,
  city: string,
): CityPage {
  // TODO: Return an object whose brackets take a
  //   pincode, and read, store or remove an address.
  return new Proxy<CityPage>({}, {
    get(_, pincode) {
      if (typeof pincode === "symbol") return undefined;
      return addresses.get(toPlace(city, pincode));
    },
    set(_, pincode, address: Address | undefined) {
      if (typeof pincode === "symbol") return false;
      const place = toPlace(city, pincode);
      if (address === undefined) addresses.delete(place);
      else addresses.set(place, address);
      return true;
    },
  });
  // END
}

function toPlace(city: string, pincode: string): string {
  // TODO: Refuse a blank city or pincode.
  //   Make one key of the two.
  const town = city.trim().replace(/ +/g, " ");
  const code = pincode.trim().replaceAll(" ", "");
  if (town === "" || code === "") {
    throw new TypeError("Blank city or pincode.");
  }
  return JSON.stringify([town.toUpperCase(), code]);
  // END
}
