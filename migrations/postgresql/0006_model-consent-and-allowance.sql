CREATE TABLE "model_consents" (
	"account" bigint PRIMARY KEY NOT NULL,
	"recipient" text
);
--> statement-breakpoint
CREATE TABLE "model_usage" (
	"account" bigint PRIMARY KEY NOT NULL,
	"day" bigint NOT NULL,
	"tokens" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "model_totals" (
	"day" bigint PRIMARY KEY NOT NULL,
	"tokens" bigint NOT NULL
);
