import "./data-model";
import "./data-stores";
import "./instance";
import "./messaging";
import "./parts";
import "./players";
import "./remotes";
