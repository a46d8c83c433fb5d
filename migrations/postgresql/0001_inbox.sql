CREATE TABLE "inbox" (
	"source" text NOT NULL,
	"key" text NOT NULL,
	"sender" text NOT NULL,
	"payload" text,
	"received_at" bigint NOT NULL,
	"position" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"owner" text NOT NULL,
	"lease_until" bigint NOT NULL,
	CONSTRAINT "inbox_source_key_pk" PRIMARY KEY("source","key")
);
