CREATE TABLE "jobs" (
	"id" bigint PRIMARY KEY NOT NULL,
	"account" bigint NOT NULL,
	"kind" text NOT NULL,
	"state" text NOT NULL,
	"platform" text NOT NULL,
	"chat" text NOT NULL,
	"idempotency_key" text NOT NULL,
	"origin" text NOT NULL,
	"language" text NOT NULL,
	"created_at" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"lease_until" bigint,
	"result_attempt" bigint,
	"failure" text
);
--> statement-breakpoint
CREATE TABLE "job_parts" (
	"account" bigint NOT NULL,
	"job" bigint NOT NULL,
	"attempt" bigint NOT NULL,
	"part" bigint NOT NULL,
	"ends_piece" bigint NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "job_parts_account_job_attempt_part_pk" PRIMARY KEY("account","job","attempt","part")
);
--> statement-breakpoint
CREATE INDEX "jobs_account" ON "jobs" USING btree ("account");--> statement-breakpoint
CREATE INDEX "jobs_lease" ON "jobs" USING btree ("lease_until");