CREATE TABLE "draftings" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"deck" bigint,
	"hashes" text NOT NULL,
	CONSTRAINT "draftings_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "drafts" (
	"account" bigint NOT NULL,
	"chat" text NOT NULL,
	"number" bigint NOT NULL,
	"rank" bigint NOT NULL,
	"at" bigint NOT NULL,
	"dropped" bigint NOT NULL,
	"note" text NOT NULL,
	"page" bigint,
	CONSTRAINT "drafts_account_chat_number_pk" PRIMARY KEY("account","chat","number")
);
