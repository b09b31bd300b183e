import { config } from "shared/config";
import { assertValidConfig } from "shared/config-rules";
import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startCourse } from "./course";
import { startHazards } from "./hazards";
import { startSaves } from "./saves";
import { startSpawning } from "./spawning";
import { startStudioTools } from "./studio";

assertValidConfig(config);

startSaves();
startCourse();
startCheckpoints();
startSpawning();
startCoins();
startHazards();
startStudioTools();
