import { HotelDesk } from "./solution.ts";

const desk = new HotelDesk();
desk.rooms[101] = "Mei";
console.log(`101: ${desk.rooms[101]}`);
console.log(`102: ${desk.rooms[102]}`);
