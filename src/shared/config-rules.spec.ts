/// <reference types="@rbxts/testez/globals" />
import { expectThrow } from "tools/testing/expect";
import { config } from "./config";
import { assertValidConfig, configRules } from "./config-rules";

export = () => {
	it("accepts the config as it stands", () => {
		expect(() => assertValidConfig(config)).never.to.throw();
	});

	it("names the field of any value of the wrong kind", () => {
		for (const [section, fields] of config as unknown as Map<string, object>) {
			for (const [field] of pairs((configRules as Record<string, Record<string, object>>)[section] ?? {})) {
				for (const bad of [0 / 0, () => 1]) {
					const broken = { ...config, [section]: { ...fields, [field]: bad } };
					expectThrow(() => assertValidConfig(broken), `config.${section}.${field} is`);
				}
			}
		}
	});
};
