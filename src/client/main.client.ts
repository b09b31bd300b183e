import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startHud } from "./hud";
import { startObstacles } from "./obstacles";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startSounds } from "./sounds";
import { startStudioTools } from "./studio";

startSaves();
startSounds();
startHud();
startCheckpoints();
startCoins();
startObstacles();
startSettings();
startStudioTools();
