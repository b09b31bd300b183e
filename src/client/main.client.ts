import { startCoins } from "./coins";
import { startHud } from "./hud";
import { startSaves } from "./saves";
import { startSigns } from "./signs";

startSaves();
startHud();
startSigns();
startCoins();
