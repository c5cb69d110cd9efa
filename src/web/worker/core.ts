import { answerCalls } from "../session/rpc.ts";
import { Session } from "./session.ts";

answerCalls(new Session());
