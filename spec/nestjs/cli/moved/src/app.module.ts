import { Module } from "@nestjs/common";
import { TypeOrmModule } from "@nestjs/typeorm";
import { JsonMapperModule } from "classlike/nestjs";
import { AppController } from "./app.controller";
import { AppService } from "./app.service";
import { UsersModule } from "./users/users.module";

@Module({
  imports: [
    JsonMapperModule.forRoot({ naming: "snake_case", strict: true }),
    TypeOrmModule.forRoot({ type: "sqljs", autoLoadEntities: true, synchronize: true }),
    UsersModule,
  ],
  controllers: [AppController],
  providers: [AppService],
})
export class AppModule {}
