- mistake: Leaves the city out of the key
  check: 2. Both the city and the pincode count
  csharp: { find: town.ToUpperInvariant(), replace: '""' }
  typescript: { find: "[town.toUpperCase(), code]", replace: code }

- mistake: Joins the parts with nothing between them
  check: 2. The two parts do not run together
  csharp:
    find: (town.ToUpperInvariant(), code)
    replace: (town.ToUpperInvariant() + code, "")
  typescript:
    find: JSON.stringify([town.toUpperCase(), code])
    replace: town.toUpperCase() + code

- mistake: Keeps the letter case of the city
  check: 3. The letter case of a city does not matter
  csharp: { find: town.ToUpperInvariant(), replace: town }
  typescript: { find: town.toUpperCase(), replace: town }

- mistake: Removes every space from the city too
  check: 3. A city keeps its other characters
  csharp: { find: '" +", " "', replace: '" +", ""' }
  typescript: { find: '/ +/g, " "', replace: '/ +/g, ""' }

- mistake: Only trims the pincode
  check: 4. A pincode loses all its spaces
  csharp: { find: 'pin.Trim().Replace(" ", "")', replace: pin.Trim() }
  typescript: { find: 'pincode.trim().replaceAll(" ", "")', replace: pincode.trim() }

- mistake: Removes only the first space from the pincode
  check: 4. A pincode loses all its spaces
  typescript: { find: replaceAll, replace: replace }

- mistake: Turns the pincode into a number
  check: 4. A pincode stays text
  csharp: { find: ", code);", replace: ", int.Parse(code).ToString());" }
  typescript: { find: ", code]", replace: ", Number(code)]" }

- mistake: Refuses a blank city, but not a blank pincode
  check: 7. A blank pincode is refused
  csharp: { find: ArgumentException.ThrowIfNullOrWhiteSpace(pin);, replace: "" }
  typescript: { find: ' || code === ""', replace: "" }

- mistake: Ignores a write to a city alone
  check: 8. A city alone cannot be written to
  typescript:
    find: throw new TypeError("Give a pincode too.");
    replace: return true;
