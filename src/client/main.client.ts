import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startDaily } from "./daily";
import { startGhost } from "./ghost";
import { startHud } from "./hud";
import { startObstacles } from "./obstacles";
import { startOperator } from "./operator";
import { startPurchases } from "./purchases";
import { startRebirth } from "./rebirth";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startShop } from "./shop";
import { startSounds } from "./sounds";
import { startStudioTools } from "./studio";
import { startTimer } from "./timer";

startSaves();
startSounds();
startHud();
startCheckpoints();
startCoins();
startObstacles();
startSettings();

// Optional: to remove one, delete its line, its import and its folder, here and on the other side.
startRebirth();
startTimer();
startGhost();
startShop();
startDaily();
startPurchases();
startOperator();
startStudioTools();
