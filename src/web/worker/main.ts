import type { SessionApi } from "../session/protocol.ts";
import { answerCalls } from "../session/rpc.ts";
import { Session } from "./session.ts";

answerCalls<SessionApi>(new Session());
