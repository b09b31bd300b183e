import { config } from "shared/config";
import { assertValidConfig } from "shared/config-rules";
import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startCourse } from "./course";
import { startObstacles } from "./obstacles";
import { startCollisions } from "./players/collisions";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startSpawning } from "./spawning";
import { startStudioTools } from "./studio";

assertValidConfig(config);

startSaves();
startCourse();
startCheckpoints();
startSpawning();
startCoins();
startObstacles();
startCollisions();
startSettings();
startStudioTools();
