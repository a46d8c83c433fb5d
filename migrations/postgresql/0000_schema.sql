CREATE TABLE "accounts" (
	"id" bigint PRIMARY KEY NOT NULL,
	"created_at" bigint NOT NULL,
	"next_id" bigint NOT NULL,
	"revision" bigint NOT NULL,
	"writer" bigint,
	"writer_until" bigint,
	"zone" text NOT NULL,
	"new_per_day" bigint NOT NULL,
	"reviews_per_day" bigint NOT NULL,
	"retention" double precision NOT NULL,
	"buttons" bigint NOT NULL,
	"theme" text NOT NULL,
	"weights" text,
	"deck_order" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "identities" (
	"platform" text NOT NULL,
	"user_id" text NOT NULL,
	"account" bigint NOT NULL,
	CONSTRAINT "identities_platform_user_id_pk" PRIMARY KEY("platform","user_id")
);
--> statement-breakpoint
CREATE TABLE "views" (
	"account" bigint NOT NULL,
	"chat" text NOT NULL,
	"name" text NOT NULL,
	"screen" bigint NOT NULL,
	"pressed" bigint NOT NULL,
	"drawn_at" bigint NOT NULL,
	"state" text NOT NULL,
	"lists" text NOT NULL,
	CONSTRAINT "views_account_chat_pk" PRIMARY KEY("account","chat")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"account" bigint NOT NULL,
	"key" text NOT NULL,
	"at" bigint NOT NULL,
	"command" text,
	CONSTRAINT "events_account_key_pk" PRIMARY KEY("account","key")
);
--> statement-breakpoint
CREATE TABLE "decks" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"name" text NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"note_count" bigint NOT NULL,
	"card_count" bigint NOT NULL,
	"exam_day" bigint,
	"place" bigint,
	"origin" text,
	CONSTRAINT "decks_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "notes" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"deck" bigint NOT NULL,
	"kind" text NOT NULL,
	"front" text NOT NULL,
	"back" text NOT NULL,
	"hint" text NOT NULL,
	"options" text NOT NULL,
	"tags" text NOT NULL,
	"media" text NOT NULL,
	"guid" text,
	"origin" text,
	"modified" bigint NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"search" text NOT NULL,
	CONSTRAINT "notes_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "cards" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"note" bigint NOT NULL,
	"ord" bigint NOT NULL,
	"deck" bigint NOT NULL,
	"suspended" bigint NOT NULL,
	"due" bigint NOT NULL,
	"stability" double precision,
	"difficulty" double precision,
	"last_day" bigint,
	"reps" bigint NOT NULL,
	"lapses" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"correct" bigint NOT NULL,
	"last_rating" bigint,
	"answered_at" bigint,
	"mistake_at" bigint,
	"mistake" text,
	CONSTRAINT "cards_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "taggings" (
	"account" bigint NOT NULL,
	"note" bigint NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	CONSTRAINT "taggings_account_note_key_pk" PRIMARY KEY("account","note","key")
);
--> statement-breakpoint
CREATE TABLE "media" (
	"account" bigint NOT NULL,
	"hash" text NOT NULL,
	"size" bigint NOT NULL,
	"added_at" bigint NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "media_account_hash_pk" PRIMARY KEY("account","hash")
);
--> statement-breakpoint
CREATE TABLE "steps" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"state" text NOT NULL,
	"label" text NOT NULL,
	"at" bigint NOT NULL,
	CONSTRAINT "steps_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "changes" (
	"account" bigint NOT NULL,
	"step" bigint NOT NULL,
	"part" bigint NOT NULL,
	"undone" bigint NOT NULL,
	"reverse" text NOT NULL,
	CONSTRAINT "changes_account_step_part_pk" PRIMARY KEY("account","step","part")
);
--> statement-breakpoint
CREATE TABLE "reviews" (
	"account" bigint NOT NULL,
	"at" bigint NOT NULL,
	"card" bigint NOT NULL,
	"deck" bigint NOT NULL,
	"day" bigint NOT NULL,
	"rating" bigint NOT NULL,
	"kind" text NOT NULL,
	"duration_ms" bigint NOT NULL,
	"interval" bigint NOT NULL,
	"session" bigint,
	"before" text,
	CONSTRAINT "reviews_account_at_card_pk" PRIMARY KEY("account","at","card")
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"account" bigint NOT NULL,
	"id" bigint NOT NULL,
	"mode" text NOT NULL,
	"title" text NOT NULL,
	"deck" bigint,
	"started_at" bigint NOT NULL,
	"ended_at" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"correct" bigint NOT NULL,
	CONSTRAINT "sessions_account_id_pk" PRIMARY KEY("account","id")
);
--> statement-breakpoint
CREATE TABLE "queues" (
	"account" bigint NOT NULL,
	"session" bigint NOT NULL,
	"part" bigint NOT NULL,
	"cards" text NOT NULL,
	CONSTRAINT "queues_account_session_part_pk" PRIMARY KEY("account","session","part")
);
--> statement-breakpoint
CREATE TABLE "reminders" (
	"account" bigint PRIMARY KEY NOT NULL,
	"platform" text NOT NULL,
	"user_id" text NOT NULL,
	"minute" bigint,
	"next_at" bigint,
	"last_at" bigint
);
--> statement-breakpoint
CREATE TABLE "uploads" (
	"account" bigint NOT NULL,
	"chat" text NOT NULL,
	"part" bigint NOT NULL,
	"at" bigint NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "uploads_account_chat_part_pk" PRIMARY KEY("account","chat","part")
);
--> statement-breakpoint
CREATE TABLE "quizzes" (
	"id" bigint PRIMARY KEY NOT NULL,
	"account" bigint NOT NULL,
	"host" bigint,
	"code" text,
	"platform" text NOT NULL,
	"group_id" text NOT NULL,
	"chat" text NOT NULL,
	"thread" text,
	"title" text NOT NULL,
	"source" text NOT NULL,
	"seconds" bigint NOT NULL,
	"rounds" bigint NOT NULL,
	"started_at" bigint NOT NULL,
	"round" bigint NOT NULL,
	"phase" text NOT NULL,
	"posted" bigint NOT NULL,
	"attempts" bigint NOT NULL,
	"next_at" bigint,
	"opened_at" bigint NOT NULL,
	"message_id" text,
	"silence" bigint NOT NULL,
	"ending" text
);
--> statement-breakpoint
CREATE TABLE "questions" (
	"quiz" bigint NOT NULL,
	"round" bigint NOT NULL,
	"account" bigint NOT NULL,
	"content" text NOT NULL,
	"cut" bigint NOT NULL,
	CONSTRAINT "questions_quiz_round_pk" PRIMARY KEY("quiz","round")
);
--> statement-breakpoint
CREATE TABLE "votes" (
	"quiz" bigint NOT NULL,
	"round" bigint NOT NULL,
	"user_id" text NOT NULL,
	"account" bigint NOT NULL,
	"platform" text NOT NULL,
	"name" text NOT NULL,
	"choice" bigint NOT NULL,
	"ms" bigint NOT NULL,
	"points" bigint NOT NULL,
	CONSTRAINT "votes_quiz_round_user_id_pk" PRIMARY KEY("quiz","round","user_id")
);
--> statement-breakpoint
CREATE TABLE "scores" (
	"platform" text NOT NULL,
	"group_id" text NOT NULL,
	"user_id" text NOT NULL,
	"account" bigint NOT NULL,
	"name" text NOT NULL,
	"points" bigint NOT NULL,
	"week" bigint NOT NULL,
	"week_points" bigint NOT NULL,
	CONSTRAINT "scores_platform_group_id_user_id_pk" PRIMARY KEY("platform","group_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "shares" (
	"code" text PRIMARY KEY NOT NULL,
	"account" bigint NOT NULL,
	"deck" bigint NOT NULL,
	"source" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "links" (
	"account" bigint PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"platform" text NOT NULL,
	"user_id" text NOT NULL,
	"name" text NOT NULL,
	"until" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "guesses" (
	"account" bigint PRIMARY KEY NOT NULL,
	"wrong" bigint NOT NULL,
	"until" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "notices" (
	"account" bigint NOT NULL,
	"platform" text NOT NULL,
	"user_id" text NOT NULL,
	"text" text NOT NULL,
	"at" bigint NOT NULL,
	CONSTRAINT "notices_account_platform_user_id_pk" PRIMARY KEY("account","platform","user_id")
);
--> statement-breakpoint
CREATE TABLE "erasures" (
	"account" bigint PRIMARY KEY NOT NULL,
	"at" bigint NOT NULL
);
--> statement-breakpoint
CREATE INDEX "identities_account" ON "identities" USING btree ("account");--> statement-breakpoint
CREATE INDEX "notes_deck" ON "notes" USING btree ("account","deck","id");--> statement-breakpoint
CREATE INDEX "notes_key" ON "notes" USING btree ("account","deck","key","id");--> statement-breakpoint
CREATE INDEX "cards_note" ON "cards" USING btree ("account","note");--> statement-breakpoint
CREATE INDEX "cards_due" ON "cards" USING btree ("account","deck","suspended","due","id");--> statement-breakpoint
CREATE INDEX "taggings_key" ON "taggings" USING btree ("account","key","note");--> statement-breakpoint
CREATE INDEX "reminders_next" ON "reminders" USING btree ("next_at");--> statement-breakpoint
CREATE INDEX "quizzes_next" ON "quizzes" USING btree ("next_at");--> statement-breakpoint
CREATE INDEX "quizzes_group" ON "quizzes" USING btree ("platform","group_id","ending");--> statement-breakpoint
CREATE INDEX "quizzes_account" ON "quizzes" USING btree ("account");--> statement-breakpoint
CREATE INDEX "quizzes_host" ON "quizzes" USING btree ("host");--> statement-breakpoint
CREATE INDEX "questions_account" ON "questions" USING btree ("account");--> statement-breakpoint
CREATE INDEX "votes_account" ON "votes" USING btree ("account");--> statement-breakpoint
CREATE INDEX "scores_account" ON "scores" USING btree ("account");--> statement-breakpoint
CREATE INDEX "shares_account" ON "shares" USING btree ("account","deck");--> statement-breakpoint
CREATE INDEX "links_code" ON "links" USING btree ("code");